import { parseProse, pieceOf } from '../inlines/index.ts';
import { contentOf, endOfRun, isBlank, type Line, makeLine, skipBlanks, widthOf } from '../lines.ts';
import { hasGap, isLoneReference } from '../prose.ts';
import type { Block } from '../tree.ts';
import { cut, findColumns, gridOf, isPaddedTo, STARTS_PER_CROSSING, straddles } from './columns.ts';
import { exampleOf } from './example.ts';
import { isMenuLine } from './menu.ts';
import { type BlockRule, type Scope, STEP } from './scope.ts';

const TALLEST_HEAD = 8;
/** How many lines are enough to find the columns. */
const SAMPLE = 80;
/** With fewer lines than this, the rows after a blank line are sampled too. */
const SMALLEST_SAMPLE = 6;
const SHORTEST_RULE = 11;
/** Blank lines with fewer spaces than this are an author's slip. */
const SHORTEST_PADDING = 3;
/** A writer keeps the last columns of a cell free. */
const CELL_GUTTER = 2;

/** The lines of each cell. */
type Row = Line[][];

/** Padded columns with wrapped cells, perhaps with a rule of dashes under the head. */
export const table: BlockRule = (scope, at) => {
  const { lines } = scope;
  // A padded blank line shows that an indented table is no example's output.
  const margin =
    isPadding(lines[at + 1], lines[at].indent) && ruleBelow(lines, at, lines[at].indent)
      ? lines[at].indent
      : scope.margin;
  const rule = ruleBelow(lines, at, margin);
  if (rule === undefined && !mayStartTable(lines, at, margin)) return undefined;

  const isInside = (line: Line, index: number): boolean => line.indent >= margin && !isMenuLine(scope, index);
  const sample = [...lines.slice(at, rule ?? at), ...sampleOf(lines, rule ?? at, margin)].filter(
    (line) => !isBlank(line) && !isRule(line, margin),
  );
  const columns = findColumns(sample.map(gridOf), margin);
  if (columns.length < 2 || (rule === undefined && !isRegular(sample, columns))) return undefined;

  let end = endOfChunk(lines, rule ?? at, isInside);
  for (
    let next = skipBlanks(lines, end);
    next < lines.length && fitsColumns(lines, next, columns);
    next = skipBlanks(lines, end)
  ) {
    if (next === end || ruleBelow(lines, next, margin) !== undefined || !isInside(lines[next], next)) break;
    end = endOfChunk(lines, next, isInside);
  }
  // Padding takes a character for each cell. Without it a few bytes could make a row of hundreds.
  const size = lines.slice(at, end).reduce((sum, { raw }) => sum + raw.length + 1, 0);
  if (size < (end - at) * columns.length) return exampleOf(scope, at, end);

  const width = rule === undefined ? scope.context.dialect.fillColumn + margin : lines[rule].text.length;
  const rowsOf = (part: Line[]): Block[][][] =>
    splitRows(part, columns, width, scope.context.dialect.isSphinx).map((row) =>
      row.map((cell) => cellBlocks(cell, scope)),
    );
  const head = rule === undefined ? [] : rowsOf(lines.slice(at, rule));
  return {
    block: { type: 'table', head, rows: rowsOf(lines.slice(rule === undefined ? at : rule + 1, end)) },
    next: end,
  };
};

function isRule(line: Line, margin: number): boolean {
  return line.indent === margin && line.text.length >= margin + SHORTEST_RULE && /^-+$/.test(contentOf(line));
}

/** Inside a table, even a blank line is padded to its last column. */
function isPadding(line: Line | undefined, margin: number): boolean {
  return line !== undefined && isBlank(line) && line.raw.length >= margin + SHORTEST_PADDING;
}

function ruleBelow(lines: Line[], at: number, margin: number): number | undefined {
  for (let index = at + 1; index < Math.min(lines.length, at + TALLEST_HEAD); index++) {
    if (isRule(lines[index], margin)) return index;
    // A head with one cell has nothing to pad.
    if (isBlank(lines[index]) && !isPadding(lines[index], margin) && !isPadding(lines[index + 2], margin))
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

function endOfChunk(
  lines: Line[],
  from: number,
  isInside: (line: Line, index: number) => boolean,
  limit = Infinity,
): number {
  let end = from + 1;
  for (let at = end; at < Math.min(lines.length, from + limit); at++) {
    if (isBlank(lines[at]) ? !isPadding(lines[at], 0) : !isInside(lines[at], at)) break;
    if (!isBlank(lines[at])) end = at + 1;
  }
  return end;
}

/** The table's first lines. Rows may stand apart, so chunks that show padding count too. */
function sampleOf(lines: Line[], at: number, margin: number): Line[] {
  const isInside = (line: Line): boolean => line.indent >= margin;
  let end = endOfChunk(lines, at, isInside, SAMPLE);
  for (
    let next = skipBlanks(lines, end);
    end - at < SMALLEST_SAMPLE && lines[next]?.indent === margin && hasGap(lines[next]);
    next = skipBlanks(lines, end)
  ) {
    end = endOfChunk(lines, next, isInside, SAMPLE);
  }
  return lines.slice(at, end);
}

/** Without a rule only strict alignment tells a table from program output or a drawing. */
function isRegular(sample: Line[], columns: number[]): boolean {
  const grids = sample.map(gridOf);
  const isAligned = sample.every(({ indent }) => columns.includes(indent) || indent > columns[1]);
  const isDrawing = sample.some(({ text }) => /[│─┃━]|\+--|--\+|-{5}|={5}| \|$/.test(text));
  return isAligned && !isDrawing && grids.filter((grid) => isPaddedTo(grid, columns[1])).length >= 2;
}

function fitsColumns(lines: Line[], at: number, columns: number[]): boolean {
  const chunk = lines.slice(
    at,
    endOfRun(lines, at, (_, index) => index < at + SAMPLE),
  );
  const grids = chunk.map(gridOf);
  const inner = columns.slice(1);
  const crossings = grids.filter((grid) => inner.some((column) => straddles(grid, column))).length;
  const isPadded = grids.some((grid) => inner.some((column) => isPaddedTo(grid, column)));
  return columns.includes(chunk[0].indent) && isPadded && crossings * STARTS_PER_CROSSING <= grids.length;
}

/** With `isSpaced`, only a blank line ends a row. */
function splitRows(lines: Line[], columns: number[], width: number, isSpaced: boolean): Row[] {
  const widths = columns.map((column, index) => (columns[index + 1] ?? width) - column);
  const rows: Row[] = [];
  let above: string[] | undefined;
  for (const line of lines) {
    if (isRule(line, columns[0])) {
      above = undefined;
      continue;
    }
    const cells = cut(gridOf(line), columns);
    const followsBlank = above?.every((cell) => !cell);
    const continues =
      above &&
      (isBlank(line) ||
        (followsBlank ? !cells[0] : isSpaced || wrapsFrom(above, cells, widths, rows.at(-1)!)));
    if (!continues && isBlank(line)) continue;
    if (!continues) rows.push(columns.map(() => []));
    cells.forEach((cell, index) => rows.at(-1)![index].push(makeLine(line.number, cell)));
    above = cells;
  }
  return rows;
}

/** Whether each cell of a line carries on the one above it. */
function wrapsFrom(above: string[], cells: string[], widths: number[], row: Row): boolean {
  if (!cells[0]) return true;
  const mayWrap = cells.every((cell, index) => {
    const word = cell.trimStart().split(' ', 1)[0];
    return (
      !cell ||
      (above[index] !== '' && widthOf(above[index]) + 2 + widthOf(word) > widths[index] - CELL_GUTTER)
    );
  });
  if (!mayWrap) return false;
  const isInQuote =
    above[0].lastIndexOf('‘') > above[0].lastIndexOf('’') || /\*note( [^:]*:?)?$/i.test(above[0]);
  if (isInQuote || cells.some((cell, index) => !cell && above[index])) return true;
  // Every cell is full, so the way they start must decide: a new row starts as the last one did.
  const shapeOf = (text: string): string =>
    /^\p{Lu}/u.test(text) ? 'A' : /^\p{Ll}/u.test(text) ? 'a' : /^\d/.test(text) ? '1' : text[0];
  return (
    cells.some((cell, index) => cell && shapeOf(cell) === 'a' && shapeOf(row[index][0].text) !== 'a') &&
    shapeOf(cells[0]) !== shapeOf(row[0][0].text)
  );
}

function cellBlocks(lines: Line[], scope: Scope): Block[] {
  const blocks: Block[] = [];
  for (let at = skipBlanks(lines, 0); at < lines.length;) {
    const end = endOfRun(lines, at);
    const chunk = lines.slice(at, end);
    const isIndented =
      chunk.every(({ indent }) => indent >= 2) &&
      (chunk[0].indent >= STEP || /^([•*−-]|\d+\.) /.test(contentOf(chunk[0])));
    const span = { line: chunk[0].number, lastLine: chunk.at(-1)!.number };
    const breaks = chunk.length > 1 && chunk.slice(1).every(isLoneReference);
    const pieces = chunk.map((line) => ({ ...pieceOf(line), breaks }));
    if (isIndented && !breaks) for (const block of scope.parse(chunk, 0)) blocks.push(block);
    else blocks.push({ type: 'paragraph', content: parseProse(pieces, scope.context), ...span });
    at = skipBlanks(lines, end);
  }
  return blocks;
}
