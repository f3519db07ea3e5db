import type { Context } from '../context.ts';
import { parseProse, parseSignature, pieceOf } from '../inlines/index.ts';
import type { Piece } from '../inlines/run.ts';
import { STEP } from '../layout.ts';
import { contentOf, endOfIndented, endOfRun, isBlank, type Line } from '../lines.ts';
import { isFull } from '../prose.ts';
import { DEFINITION_START, locateName } from '../signature.ts';
import type { Signature } from '../tree.ts';
import type { BlockRule } from './scope.ts';

/** A signature wraps only between arguments, so its lines may end this far before the fill column. */
const WRAP_SLACK = 20;
/** Bounds what nested definitions copy from one another. */
const MOST_INHERITED_VARIABLES = 100;

export function isDefinitionLine(line: Line, margin: number): boolean {
  // The oldest writers put the dashes at the margin.
  const isPlaced =
    line.indent === margin + 1 ||
    (line.indent === margin && line.text.startsWith('-- ', margin) && margin === 0);
  return isPlaced && line.text[line.indent] === '-' && DEFINITION_START.test(contentOf(line));
}

/** ` -- Category: name arguments`, perhaps several, and the description below. */
export const definition: BlockRule = (scope, at) => {
  const { lines, margin, context } = scope;
  if (lines[at].indent === margin && !isBlank(lines[at - 1])) return undefined;
  const signatures: Signature[] = [];
  const variables = new Set(context.variables.size < MOST_INHERITED_VARIABLES ? context.variables : []);
  let start = at;
  while (!isBlank(lines[start]) && isDefinitionLine(lines[start], margin)) {
    const end = endOfRun(
      lines,
      start + 1,
      (line, index) =>
        line.indent === margin + 2 * STEP && isFull(lines[index - 1], line, context.dialect, WRAP_SLACK),
    );
    signatures.push(signatureOf(lines.slice(start, end).map(pieceOf), context, variables));
    start = end;
  }
  if (signatures.length === 0) return undefined;
  const next = endOfIndented(lines, start, margin + STEP);
  const blocks = scope.parse(lines.slice(start, next), margin + STEP, 'other', { ...context, variables });
  return { block: { type: 'definition', signatures, blocks }, next };
};

function signatureOf(pieces: Piece[], context: Context, variables: Set<string>): Signature {
  const text = pieces.map((piece) => piece.text).join('\n');
  const { category, prefixStart, nameStart, nameEnd } = locateName(text);
  if (context.dialect.isSphinx)
    for (const [name] of text.slice(nameEnd).matchAll(/(?<![\w='"‘.-])[\p{L}_][\p{L}\p{N}_-]*/gu))
      variables.add(name);
  const part = (start: number, end?: number): Piece[] => {
    const skipped = text.slice(0, start).split('\n').length - 1;
    return text
      .slice(start, end)
      .split('\n')
      .map((line, index) => ({ text: line, number: pieces[skipped + index].number }));
  };
  return {
    category: parseProse([{ text: category, number: pieces[0].number }], context),
    prefix: parseSignature(part(prefixStart, nameStart), context),
    name: parseSignature(part(nameStart, nameEnd), context),
    rest: parseSignature(part(nameEnd), context),
  };
}
