import type { Context } from '../context.ts';
import type { Line } from '../lines.ts';
import type { Inline } from '../tree.ts';
import { parseCode, parseProse, pieceOf } from './index.ts';
import { grammarOf, parseRun, type Piece } from './run.ts';

/** What stands between the quoted parts of a signature: placeholders, and brackets for what is optional. */
const BETWEEN_PARTS = /^(?:[\p{Lu}\d\s[\]|_…-]|\.\.\.)*$/u;

/** `-f <file>`, which DocBook leaves unquoted. Texinfo has turned the `--` of a long one into a dash. */
const BARE_OPTION = /^(?:--?|–)[\w[][^‘`'*]*$/;

const OPTION = grammarOf([
  {
    trigger: /<(?=[a-z][\w -]{0,30}>)/,
    read(run, at) {
      const end = run.text.indexOf('>', at) + 1;
      return { inlines: [{ type: 'variable', children: run.literal(at, end) }], end };
    },
  },
]);

export function parseTerm(lines: Line[], context: Context): Inline[] {
  const pieces = lines.map(pieceOf);
  const children =
    pieces.length === 1 && (parseOption(pieces[0], context) ?? parseSplitSignature(pieces[0], context));
  return children ? [{ type: 'code', children }] : parseProse(pieces, context);
}

function parseOption({ text, number }: Piece, context: Context): Inline[] | undefined {
  // -1 if it fails
  if (!BARE_OPTION.test(text) || /[\0\x7f]| \p{L}+ \p{Ll}+/u.test(text)) return undefined;
  return parseRun([{ text: text.replace(/(?<![\w>])–(?=[\w[])/g, '--'), number }], context, OPTION);
}

/** `‘asort(’SOURCE [‘,’ DEST ]‘)’` is one signature, though its author changed fonts in it. */
function parseSplitSignature({ text, number }: Piece, context: Context): Inline[] | undefined {
  const parts = text.split(text.startsWith('‘') ? /[‘’]/ : /[`']/);
  const between = parts.filter((_, index) => index % 2 === 0);
  const isSignature =
    parts.length % 2 === 1 &&
    parts[0] === '' &&
    between.every((part) => BETWEEN_PARTS.test(part)) &&
    between.some((part) => /[\p{Lu}[]/u.test(part));
  return isSignature ? parseCode([{ text: parts.join(''), number }], context) : undefined;
}
