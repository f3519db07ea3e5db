import { isWholeStatement } from '../code-lines.ts';
import type { Dialect } from '../dialect.ts';
import { PARAGRAPH_INDENT, STEP } from '../layout.ts';
import { contentOf, endOfRun, isBlank, lastBefore, type Line, skipBlanks } from '../lines.ts';
import { hasGap, hasProseMarkup, isFilled, isLikelyProse, isQuoted, isSentences } from '../prose.ts';
import type { Block } from '../tree.ts';
import {
  cut,
  findColumns,
  gridOf,
  gridUpToImage,
  isPaddedTo,
  STARTS_PER_CROSSING,
  straddles,
} from './columns.ts';
import { exampleOf } from './example.ts';
import { isMenuLine } from './menu.ts';
import { cellBlocks, isRule, type Row, splitRows } from './rows.ts';
import type { BlockRule, Scope } from './scope.ts';

const TALLEST_HEAD = 8;
/** How many lines are enough to find the columns. */
const SAMPLE = 80;
/** With fewer lines than this, the rows after a blank line are sampled too. */
const SMALLEST_SAMPLE = 6;
/** Blank lines with fewer spaces than this are an author's slip. */
const SHORTEST_PADDING = 3;

/** Padded columns with wrapped cells, perhaps with a rule of dashes under the head. */
export const table: BlockRule = (scope, at) => {
  const { lines, context } = scope;
  const margin = tableMargin(scope, at);
  const rule = ruleBelow(lines, at, margin);
  if (
    rule === undefined &&
    (!mayStartTable(lines, at, margin) || isWholeStatement(lines[at], context.dialect))
  )
    return undefined;

  const sample = [...lines.slice(at, rule ?? at), ...sampleOf(scope, rule ?? at, margin)].filter(
    (line) => !isBlank(line) && !isRule(line, margin),
  );
  const columns = findColumns(sample, margin, rule !== undefined);
  if (columns.length < 2 || (rule === undefined && !isRegular(sample, columns, scope))) return undefined;
  // A paragraph may stand directly above the head.
  for (let index = at; index < (rule ?? at + 1); index++) if (startsParagraph(scope, index)) return undefined;
  if (!hasGap(lines[at]) && !cut(gridOf(lines[at]), columns)) return undefined;

  const end = endOfTable(scope, rule ?? at, columns);
  // Padding takes a character for each cell. Without it a few bytes could make a row of hundreds.
  const size = lines.slice(at, end).reduce((sum, { raw }) => sum + raw.length + 1, 0);
  if (size < (end - at) * columns.length) return exampleOf(scope, at, end);

  const width = rule === undefined ? context.dialect.fillColumn + margin : lines[rule].text.length;
  const rowsOf = (from: number, to: number): Row[] | undefined =>
    splitRows(lines.slice(from, to), columns, width, context.dialect.isSphinx);
  const [head, rows] = rule === undefined ? [[], rowsOf(at, end)] : [rowsOf(at, rule), rowsOf(rule + 1, end)];
  // A wrong cut would put words out of order.
  if (!head || !rows || hidesColumn(sample, columns, context.dialect)) return exampleOf(scope, at, end);
  const blocksOf = (part: Row[]): Block[][][] =>
    part.map((row) => row.map((cell) => cellBlocks(cell, scope)));
  return { block: { type: 'table', head: blocksOf(head), rows: blocksOf(rows) }, next: end };
};

/** An indented table looks like a program's output, unless it has padded blank lines or markup. */
function tableMargin({ lines, margin, context }: Scope, at: number): number {
  const { indent } = lines[at];
  if (indent === margin) return margin;
  if (isPadding(lines[at + 1], indent) && ruleBelow(lines, at, indent)) return indent;
  if (indent !== margin + STEP || !hasGap(lines[at])) return margin;
  const chunk = lines.slice(
    at,
    endOfRun(lines, at, (_, index) => index < at + SAMPLE),
  );
  const rows = chunk.filter((line) => line.indent === indent && !isRule(line, indent));
  const marked = rows.filter(
    (line) => context.dialect.hasCurlyQuotes && / {2}‘/.test(line.text) && !/=>|⇒/.test(line.text),
  );
  return marked.length > rows.length / 2 ? indent : margin;
}

function endOfTable(scope: Scope, from: number, columns: number[]): number {
  const { lines } = scope;
  const [margin] = columns;
  let end = endOfChunk(scope, from, margin);
  for (
    let next = skipBlanks(lines, end);
    next < lines.length && fitsColumns(lines, next, columns);
    next = skipBlanks(lines, end)
  ) {
    if (next === end || ruleBelow(lines, next, margin) !== undefined || !isInside(scope, next, margin)) break;
    end = endOfChunk(scope, next, margin);
  }
  // A paragraph of one line may follow the last row directly.
  const last = lines[end - 1];
  const isSentence =
    end - 1 > from &&
    last.indent <= margin + PARAGRAPH_INDENT &&
    isSentences([last], scope.context.dialect) &&
    !cut(gridOf(last), columns);
  return isSentence ? lastBefore(lines, end - 1) + 1 : end;
}

function isInside(scope: Scope, at: number, margin: number): boolean {
  return scope.lines[at].indent >= margin && !isMenuLine(scope, at) && !startsParagraph(scope, at);
}

/** Filled lines of words at the margin, with no gap between any, are never rows. */
function startsParagraph({ lines, margin, context }: Scope, at: number): boolean {
  const [first, second] = [lines[at], lines[at + 1]];
  const isPlaced =
    (first.indent === margin || first.indent === margin + PARAGRAPH_INDENT) && second?.indent === margin;
  if (!isPlaced || isBlank(second) || isRule(second, margin) || hasGap(first) || hasGap(second)) return false;
  // Full cells touch: ‘--bisque’Fires once
  const isTouching = isQuoted(first) || /’[\p{L}‘]{2}|['*]\p{Lu}\p{Ll}|^ *\*note/u.test(first.text);
  return (
    !isTouching &&
    isFilled([first, second], context.dialect) &&
    isLikelyProse([first, second], context.dialect)
  );
}

/** Inside a table, even a blank line is padded to its last column. */
function isPadding(line: Line | undefined, margin: number): boolean {
  return line !== undefined && isBlank(line) && line.raw.length >= margin + SHORTEST_PADDING;
}

function ruleBelow(lines: Line[], at: number, margin: number): number | undefined {
  for (let index = at + 1; index < Math.min(lines.length, at + TALLEST_HEAD); index++) {
    if (isRule(lines[index], margin)) return index;
    // Sphinx has a blank line on both sides of the rule, and a head with one cell has nothing to pad.
    const isAboveRule = index + 1 < lines.length && isRule(lines[index + 1], margin);
    if (
      isBlank(lines[index]) &&
      !isPadding(lines[index], margin) &&
      !(isAboveRule && isPadding(lines[index + 2], margin))
    )
      break;
  }
  return undefined;
}

function mayStartTable(lines: Line[], at: number, margin: number): boolean {
  if (lines[at].indent !== margin || /^([#;%$>|]|\/[*/]) /.test(contentOf(lines[at]))) return false;
  return (
    hasGap(lines[at]) ||
    (!isBlank(lines[at + 1]) &&
      lines[at + 1].indent === margin &&
      hasGap(lines[at + 1]) &&
      !/[:.]$/.test(lines[at].text))
  );
}

function endOfChunk(scope: Scope, from: number, margin: number, limit = Infinity): number {
  const { lines } = scope;
  let end = from + 1;
  for (let at = end; at < Math.min(lines.length, from + limit); at++) {
    if (isBlank(lines[at]) ? !isPadding(lines[at], 0) : !isInside(scope, at, margin)) break;
    if (!isBlank(lines[at])) end = at + 1;
  }
  return end;
}

/** The table's first lines. Rows may stand apart, so chunks that show padding count too. */
function sampleOf(scope: Scope, at: number, margin: number): Line[] {
  const { lines } = scope;
  let end = endOfChunk(scope, at, margin, SAMPLE);
  for (
    let next = skipBlanks(lines, end);
    end - at < SMALLEST_SAMPLE && lines[next]?.indent === margin && hasGap(lines[next]);
    next = skipBlanks(lines, end)
  ) {
    end = endOfChunk(scope, next, margin, SAMPLE);
  }
  return lines.slice(at, end);
}

/** Without a rule only strict alignment tells a table from program output or a drawing. */
function isRegular(sample: Line[], columns: number[], { context: { dialect } }: Scope): boolean {
  // yard:north    ....  ; two visits
  const isProgram =
    sample.filter((line) => / {2}(;+|#|\/[/*]) \S/.test(line.text) || isWholeStatement(line, dialect))
      .length > 1;
  const isMarkedUp = sample.some(({ text }) => hasProseMarkup(text, dialect));
  if (!isMarkedUp && (isProgram || dialect.hasCodeAtMargin)) return false;
  const grids = sample.map(gridUpToImage);
  const isAligned = sample.every(({ indent }) => columns.includes(indent) || indent > columns[1]);
  const isDrawing = sample.some(({ text }) => /[│─┃━]|\+--|--\+|-{5}|={5}| \|$|\[ .* \]$/.test(text));
  return isAligned && !isDrawing && grids.filter((grid) => isPaddedTo(grid, columns[1])).length >= 2;
}

/** Many lines that start at one place inside the first column show a column that full cells have hidden. */
function hidesColumn(sample: Line[], [margin, second]: number[], dialect: Dialect): boolean {
  const inside = sample.filter(({ indent }) => indent >= margin + STEP && indent < second);
  // Sphinx indents a cell that keeps its lines.
  if (dialect.isSphinx && sample.slice(1).every(({ indent }) => indent > margin)) return false;
  return inside.length * STARTS_PER_CROSSING > sample.length;
}

function fitsColumns(lines: Line[], at: number, columns: number[]): boolean {
  const chunk = lines.slice(
    at,
    endOfRun(lines, at, (_, index) => index < at + SAMPLE),
  );
  const grids = chunk.map(gridUpToImage);
  const inner = columns.slice(1);
  const crossings = grids.filter((grid) => inner.some((column) => straddles(grid, column))).length;
  const isPadded = grids.some((grid) => inner.some((column) => isPaddedTo(grid, column)));
  return columns.includes(chunk[0].indent) && isPadded && crossings * STARTS_PER_CROSSING <= grids.length;
}
