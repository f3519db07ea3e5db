// Telling which lines of a table make a row, and what its cells hold.
import { parseProse, pieceOf } from '../inlines/index.ts';
import { STEP } from '../layout.ts';
import { contentOf, endOfRun, isBlank, type Line, makeLine, skipBlanks, widthOf } from '../lines.ts';
import { isLoneReference, isQuoted } from '../prose.ts';
import type { Block } from '../tree.ts';
import { cut, gridOf } from './columns.ts';
import type { Scope } from './scope.ts';

const SHORTEST_RULE = 11;
/** A writer keeps the last columns of a cell free. */
const CELL_GUTTER = 2;
/** A quote that stays open for more lines was never meant to close. */
const TALLEST_QUOTE = 4;

/** The lines of each cell. */
export type Row = Line[][];

export function isRule(line: Line, margin: number): boolean {
  return line.indent === margin && line.text.length >= margin + SHORTEST_RULE && /^-+$/.test(contentOf(line));
}

/** With `isSpaced`, only a blank line ends a row. Gives nothing if a line cannot be cut with certainty. */
export function splitRows(
  lines: Line[],
  columns: number[],
  width: number,
  isSpaced: boolean,
): Row[] | undefined {
  const widths = columns.map((column, index) => (columns[index + 1] ?? width) - column);
  const rows: Row[] = [];
  let above: string[] | undefined;
  for (const line of lines) {
    if (isRule(line, columns[0])) {
      above = undefined;
      continue;
    }
    const cells = cut(gridOf(line), columns, above);
    if (!cells) return undefined;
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
  if (!cells[0] || row.some(endsInQuote)) return true;
  const mayWrap = cells.every((cell, index) => {
    const word = cell.trimStart().split(' ', 1)[0];
    return (
      !cell ||
      (above[index] !== '' && widthOf(above[index]) + 2 + widthOf(word) > widths[index] - CELL_GUTTER)
    );
  });
  if (!mayWrap) return false;
  if (/\*note( [^:]*:?)?$/i.test(above[0]) || cells.some((cell, index) => !cell && above[index])) return true;
  // Every cell is full, so the way they start must decide: a new row starts as the last one did.
  const shapeOf = (text: string): string =>
    /^\p{Lu}/u.test(text) ? 'A' : /^\p{Ll}/u.test(text) ? 'a' : /^\d/.test(text) ? '1' : text[0];
  return (
    cells.some((cell, index) => cell && shapeOf(cell) === 'a' && shapeOf(row[index][0].text) !== 'a') &&
    shapeOf(cells[0]) !== shapeOf(row[0][0].text)
  );
}

function endsInQuote(cell: Line[]): boolean {
  const text = cell.slice(-TALLEST_QUOTE).map(contentOf).join('');
  return /‘[^‘’]+$/.test(text);
}

export function cellBlocks(lines: Line[], scope: Scope): Block[] {
  const blocks: Block[] = [];
  for (let at = skipBlanks(lines, 0); at < lines.length;) {
    const end = endOfRun(lines, at);
    const chunk = lines.slice(at, end);
    const isIndented =
      chunk.every(({ indent }) => indent >= 2) &&
      (chunk[0].indent >= STEP || /^([•*−-]|\d+\.) /.test(contentOf(chunk[0])));
    const span = { line: chunk[0].number, lastLine: chunk.at(-1)!.number };
    const breaks =
      chunk.length > 1 && (chunk.slice(1).every(isLoneReference) || (isIndented && chunk.every(isQuoted)));
    const pieces = chunk.map((line) => ({ ...pieceOf(line), breaks }));
    if (isIndented && !breaks) for (const block of scope.parse(chunk, 0)) blocks.push(block);
    else blocks.push({ type: 'paragraph', content: parseProse(pieces, scope.context), ...span });
    at = skipBlanks(lines, end);
  }
  return blocks;
}
