// Finding and cutting the columns of a table that survives only as padding.
import { type Line, widthOf } from '../lines.ts';

/** A line with one element for each display column. A wide character is followed by an empty one. */
type Grid = ArrayLike<string> & { slice: (start: number, end?: number) => string | string[] };

/** Text that starts closer than this to a column is indented inside it. */
const NARROWEST = 3;
/** Padding never reaches this far. */
const WIDEST = 1000;
/** For each word that runs across a column's edge, this many cells must start there. */
export const STARTS_PER_CROSSING = 4;

export function gridOf({ text }: Line): Grid {
  if (widthOf(text) === text.length && !/[\0\ud800-\udfff]/.test(text)) return text;
  const grid: string[] = [];
  // An image's mark must not be cut.
  for (const [character] of text.matchAll(/\0\d+\x08|./gsu)) {
    const width = character.length > 2 ? 1 : widthOf(character);
    if (width === 0 && grid.length > 0) grid[grid.length - 1] += character;
    else grid.push(character, ...(width === 2 ? [''] : []));
  }
  return grid;
}

function isInk(grid: Grid, column: number): boolean {
  return column < grid.length && grid[column] !== ' ';
}

/** Whether a word runs across the column's edge. A full cell may touch the next, which a closing quote or a reference's period shows. */
export function straddles(grid: Grid, column: number): boolean {
  return (
    isInk(grid, column - 1) && isInk(grid, column) && !/^[’']|^\.\*$/.test(grid[column - 1] + grid[column])
  );
}

/** Whether text starts at the column after padding that is more than the space after a sentence. */
export function isPaddedTo(grid: Grid, column: number): boolean {
  if (!isInk(grid, column) || isInk(grid, column - 1) || isInk(grid, column - 2)) return false;
  return !/[.?!:]/.test(grid[column - 3] ?? '') && !/[.?!][)’”"']/.test(grid[column - 4] + grid[column - 3]);
}

/** The columns where cells start, the margin first. */
export function findColumns(grids: Grid[], margin: number): number[] {
  const votes = new Map<number, number>();
  for (const grid of grids) {
    for (let column = margin + NARROWEST; column < Math.min(grid.length, WIDEST); column++) {
      if (isPaddedTo(grid, column)) votes.set(column, (votes.get(column) ?? 0) + 1);
    }
  }
  const columns = [margin];
  for (const column of [...votes.keys()].sort((a, b) => a - b)) {
    const crossings = grids.filter((grid) => straddles(grid, column)).length;
    const starts = grids.filter((grid) => isInk(grid, column)).length - crossings;
    // What is indented inside a cell has nothing before it in that cell, on any line.
    const isIndentation = !grids.some(
      (grid) => isInk(grid, column) && !straddles(grid, column) && startsRow(grid, column, columns),
    );
    if (column - columns.at(-1)! >= NARROWEST && crossings * STARTS_PER_CROSSING <= starts && !isIndentation)
      columns.push(column);
  }
  return columns;
}

function startsRow(grid: Grid, column: number, columns: number[]): boolean {
  for (let at = columns.at(-1)!; at < column; at++) if (isInk(grid, at)) return true;
  return false;
}

/** A line's text for each column, with its indentation there. */
export function cut(grid: Grid, columns: number[]): string[] {
  let start = columns[0];
  return columns.map((_, index) => {
    let end = Math.max(start, columns[index + 1] ?? grid.length);
    // A capital starts the next cell even without a space: `on.Warns`
    const startsCapital =
      /^\P{Lu}\p{Lu}\p{Ll}$/u.test(grid[end - 1] + grid[end] + grid[end + 1]) &&
      /\S/.test(grid[end - 1]) &&
      !/[‘(_"-]/.test(grid[end - 1]);
    // A word too long for its cell pushes the next one to the right.
    while (!startsCapital && straddles(grid, end)) end++;
    const cell = grid.slice(start, end);
    start = end;
    return (typeof cell === 'string' ? cell : cell.join('')).trimEnd();
  });
}
