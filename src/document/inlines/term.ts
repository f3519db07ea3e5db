import type { Context } from '../context.ts';
import type { Line } from '../lines.ts';
import type { Inline } from '../tree.ts';
import { parseCode, parseProse, pieceOf } from './index.ts';
import { grammarOf, parseRun } from './run.ts';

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

/** A term such as `‘asort(’SOURCE [‘,’ DEST ]‘)’` is one signature, though its author changed fonts in it. */
export function parseTerm(lines: Line[], context: Context): Inline[] {
  const pieces = lines.map(pieceOf);
  const { text, number } = pieces[0];
  if (pieces.length === 1 && BARE_OPTION.test(text) && !/[\0\x7f]| \p{L}+ \p{Ll}+/u.test(text)) {
    const option = text.replace(/(?<![\w>])–(?=[\w[])/g, '--');
    return [{ type: 'code', children: parseRun([{ text: option, number }], context, OPTION) }];
  }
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
