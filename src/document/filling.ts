import { type Line, widthOf, widthWithNextWord } from './lines.ts';
import type { ProseStyle } from './prose.ts';

type Filling = Pick<ProseStyle, 'fillColumn' | 'isRagged'>;

export const USUAL_FILLING: Filling = { fillColumn: 72, isRagged: false };

/** Fewer line ends than this say nothing. */
const ENOUGH_BREAKS = 12;
/** A manual is filled to a column that explains this share of its line ends. */
const FILLED_SHARE = 0.75;
/** In one that is not, the column is the width that this share of the lines stay within. */
const RAGGED_SHARE = 0.9;
/** Shorter lines are more often headings or terms than part of a paragraph. */
const SHORTEST_PROSE_LINE = 31;

/** Finds the fill column from the lines of some nodes. */
export function measureFilling(nodes: Line[][]): Filling {
  const breaks = nodes.flatMap(breaksInProse);
  if (breaks.length < ENOUGH_BREAKS) return USUAL_FILLING;
  const shareExplainedBy = (column: number): number =>
    breaks.filter(([width, withWord]) => width <= column && withWord > column).length / breaks.length;
  const widths = breaks.map(([width]) => width).sort((a, b) => a - b);
  const columns = [USUAL_FILLING.fillColumn, ...new Set(widths)];
  const best = columns.reduce((a, b) => (shareExplainedBy(b) > shareExplainedBy(a) ? b : a));
  if (shareExplainedBy(best) >= FILLED_SHARE) return { fillColumn: best, isRagged: false };
  return { fillColumn: widths[Math.floor(widths.length * RAGGED_SHARE)], isRagged: true };
}

/** For each line end inside a paragraph: the line's width, and its width had the next word stayed on it. */
function breaksInProse(lines: Line[]): [number, number][] {
  // Code may stand at the margin too: `fire(pot);`
  const isProse = (line: Line | undefined): boolean =>
    line?.indent === 0 &&
    line.text.length >= SHORTEST_PROSE_LINE &&
    /^\p{L}/u.test(line.text) &&
    !/ {3}| = | \/\/ |\);|\{$/.test(line.text);
  return lines.flatMap((line, index) => {
    const next = lines[index + 1];
    return isProse(line) && isProse(next) ? [[widthOf(line.text), widthWithNextWord(line, next)]] : [];
  });
}
