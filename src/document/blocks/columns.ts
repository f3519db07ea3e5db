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

/** Writers count an image's directive as text, so nothing after one says where the columns are. */
export function gridUpToImage(line: Line): Grid {
  const end = line.text.indexOf('\b') + 1;
  return gridOf(end > 0 ? { ...line, text: line.text.slice(0, end) } : line);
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

/**
 * The columns where cells start, the margin first. Those of a head count even if rows overrun them, and so do all
 * if a row of images has one for each.
 */
export function findColumns(lines: Line[], margin: number, hasHead: boolean): number[] {
  const grids = lines.map(gridUpToImage);
  const starts = new Set<number>();
  for (const grid of grids) {
    for (let column = margin + NARROWEST; column < Math.min(grid.length, WIDEST); column++) {
      if (isPaddedTo(grid, column)) starts.add(column);
    }
  }
  const hasImageForEach =
    starts.size > 0 && lines.some(({ text }) => text.split('\0').length - 1 === starts.size + 1);
  const columns = [margin];
  for (const column of [...starts].sort((a, b) => a - b)) {
    const crossings = grids.filter((grid) => straddles(grid, column)).length;
    const cells = grids.filter((grid) => isInk(grid, column)).length - crossings;
    // What is indented inside a cell has nothing before it in that cell, on any line.
    const isIndentation = !grids.some(
      (grid) => isInk(grid, column) && !straddles(grid, column) && startsRow(grid, column, columns),
    );
    const isKept =
      crossings * STARTS_PER_CROSSING <= cells ||
      hasImageForEach ||
      (hasHead && isPaddedTo(grids[0], column));
    if (column - columns.at(-1)! >= NARROWEST && isKept && !isIndentation) columns.push(column);
  }
  return columns;
}

function startsRow(grid: Grid, column: number, columns: number[]): boolean {
  for (let at = columns.at(-1)!; at < column; at++) if (isInk(grid, at)) return true;
  return false;
}

/** A line's text for each column, with its indentation there. Gives nothing if it is in doubt where a cell ends. */
export function cut(grid: Grid, columns: number[], above: string[] = []): string[] | undefined {
  const cells: string[] = [];
  let start = columns[0];
  for (let index = 0; index < columns.length; index++) {
    const edge = columns[index + 1];
    if (edge !== undefined && startsPushedImages(grid, start, edge))
      return [
        ...cells,
        ...cutAtImages(textOf(grid, start, grid.length), columns.length - index, above.slice(index)),
      ];
    const end =
      edge === undefined ? Math.max(start, grid.length) : endOfCell(grid, start, columns[index], edge);
    if (end === undefined) return undefined;
    cells.push(textOf(grid, start, end).trimEnd());
    start = end;
  }
  return cells;
}

/** Whether the cell is an image that overfills it, so that the next cell follows with no padding. */
function startsPushedImages(grid: Grid, start: number, edge: number): boolean {
  return /^ ?\0\d+\x08 ?\S/.test(textOf(grid, start, edge + 1));
}

/** Each image is a cell, and so is the text between two. If there are too few, images go below blank lines. */
function cutAtImages(text: string, count: number, above: string[]): string[] {
  const parts = text.split(/(\0\d+\x08)/).filter((part) => part.trim());
  return Array.from({ length: count }, (_, index) => {
    const isSkipped = index > 0 && parts.length < count - index && parts[0]?.[0] === '\0' && !!above[index];
    return isSkipped
      ? ''
      : parts
          .splice(0, index < count - 1 ? 1 : Infinity)
          .join('')
          .trim();
  });
}

function textOf(grid: Grid, start: number, end: number): string {
  const part = grid.slice(start, end);
  return typeof part === 'string' ? part : part.join('');
}

/** A cell that is too full pushes the next one to the right, and may touch it. */
function endOfCell(grid: Grid, start: number, column: number, edge: number): number | undefined {
  // *note diary: Yard diary.dated notes
  const reference = /^\*note [^:]+:(?::|[^.,]+\.(?=\S))/i.exec(textOf(grid, start, start + WIDEST))?.[0];
  if (reference && start + widthOf(reference) > edge) return start + widthOf(reference);
  if (start > column) return endOfPushedCell(grid, start, edge, start + edge - column);
  let end = edge;
  while (straddles(grid, end) && !isSeam(grid, end)) end++;
  if (end === edge) return end;
  // Only what cannot be broken overfills a cell, or an author's indent. Other words across the edge are no cell at all.
  const text = textOf(grid, start, edge).replace(/‘[^‘’]*’/g, 'x');
  const isIndented = text.startsWith(' ') && textOf(grid, 0, start).trim() !== '';
  return !isIndented && /^ *[^‘`'* ][^‘`'*]* \S/.test(text) ? undefined : end;
}

/** A pushed cell is as wide as ever, so it may reach to `limit`. */
function endOfPushedCell(grid: Grid, start: number, edge: number, limit: number): number | undefined {
  if (start <= edge && !isInk(grid, edge - 1) && !isInk(grid, edge - 2)) return edge;
  let wordEnd = start + 1;
  while (isInk(grid, wordEnd) && !isSeam(grid, wordEnd)) wordEnd++;
  if (wordEnd >= edge - 1 && grid[wordEnd - 1] === '’') return Math.max(wordEnd, edge);
  const seams = [];
  for (let at = Math.max(wordEnd, edge); at <= limit; at++) if (isSeam(grid, at)) seams.push(at);
  return seams.length === 1 ? seams[0] : undefined;
}

/** Whether two cells plainly touch here: `onWarns`, `‘x’No` or `of‘x’`. */
function isSeam(grid: Grid, column: number): boolean {
  const around = textOf(grid, column - 1, column + 2);
  return /^(?:[^\s\p{Lu}‘(_"-]\p{Lu}\p{Ll}|’[\p{L}‘]\p{L}|’\d|[\p{L}.]‘)/u.test(around);
}
