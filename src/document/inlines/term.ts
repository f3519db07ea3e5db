import type { Context } from '../context.ts';
import type { Line } from '../lines.ts';
import type { Inline } from '../tree.ts';
import { parseCode, parseProse, pieceOf } from './index.ts';

/** What stands between the quoted parts of a signature: placeholders, and brackets for what is optional. */
const BETWEEN_PARTS = /^(?:[\p{Lu}\d\s[\]|_…-]|\.\.\.)*$/u;

/** A term such as `‘asort(’SOURCE [‘,’ DEST ]‘)’` is one signature, though its author changed fonts in it. */
export function parseTerm(lines: Line[], context: Context): Inline[] {
  const pieces = lines.map(pieceOf);
  const { text, number } = pieces[0];
  const parts = text.split(text.startsWith('‘') ? /[‘’]/ : /[`']/);
  const between = parts.filter((_, index) => index % 2 === 0);
  const isSignature =
    pieces.length === 1 &&
    parts.length % 2 === 1 &&
    parts[0] === '' &&
    between.every((part) => BETWEEN_PARTS.test(part)) &&
    between.some((part) => /[\p{Lu}[]/u.test(part));
  return isSignature
    ? [{ type: 'code', children: parseCode([{ text: parts.join(''), number }], context) }]
    : parseProse(pieces, context);
}
