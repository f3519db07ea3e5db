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
    const text = contentOf(lines[start]);
    const { category, nameStart } = locateName(text);
    // Below a bare name, each way to call it may have a line of its own.
    const isCall = (line: Line | undefined): boolean =>
      line?.indent === margin + 2 * STEP &&
      /^[^\s(]+(?= ?\()/.exec(contentOf(line))?.[0] === text.slice(nameStart);
    const wraps = (line: Line, index: number): boolean =>
      line.indent === margin + 2 * STEP &&
      !isCall(line) &&
      isFull(lines[index - 1], line, context.dialect, WRAP_SLACK);
    do {
      const end = endOfRun(lines, start + 1, wraps);
      const [first, ...rest] = lines.slice(start, end).map(pieceOf);
      const head = isCall(lines[start]) ? { ...first, text: `-- ${category}: ${first.text}` } : first;
      signatures.push(signatureOf([head, ...rest], context, variables));
      start = end;
    } while (isCall(lines[start]));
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
  for (const [name] of text.slice(nameEnd).matchAll(/(?<=[(,] ?)<\w+>/g)) variables.add(name);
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
    rest: parseSignature(part(nameEnd), { ...context, variables }),
  };
}
