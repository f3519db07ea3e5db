import { parseProse, pieceOf } from '../inlines/index.ts';
import { STEP } from '../layout.ts';
import { contentOf, isBlank, type Line, widthOf } from '../lines.ts';
import { hasGap } from '../prose.ts';
import type { BlockRule } from './scope.ts';

const UNDERLINES = '*=-.';
/** How far an underline may miss the width of its title. */
const MISFIT = 2;
/** Shorter rules are signs such as `...` or `--`, unless they fit exactly. */
const SHORTEST_LOOSE_UNDERLINE = 4;
/** A character takes up to three bytes, and markup such as `@code{}` some more. */
const BYTES_PER_CHARACTER = 3;
const MARKUP_LENGTH = 8;
/** From this length on, a rule of dashes that does not fit is a table's. */
const TABLE_RULE_LENGTH = 60;

/** From 1 for a chapter to 4, or 0 if the line is not underlined. */
export function headingRank(lines: Line[], at: number): number {
  const line = lines[at];
  const below = lines[at + 1];
  if (isBlank(below) || !UNDERLINES.includes(below.text[below.indent])) return 0;
  const underline = contentOf(below);
  if (underline.replaceAll(underline[0], '') || Math.abs(below.indent - line.indent) > 1) return 0;

  const title = contentOf(line);
  const fits = [widthOf(title), title.length].some(
    (width) => Math.abs(width - underline.length) <= (width > SHORTEST_LOOSE_UNDERLINE ? MISFIT : 0),
  );
  // Old writers counted bytes or markup.
  const isLoose =
    underline.length >= SHORTEST_LOOSE_UNDERLINE &&
    underline.length < title.length * BYTES_PER_CHARACTER + MARKUP_LENGTH &&
    !hasGap(line) &&
    isBlank(lines[at + 2]);
  // The head of a table has gaps, and rows or padding directly below its rule.
  const mayBeTable = underline[0] === '-' && title.includes('   ') && !!lines[at + 2]?.raw;
  const isHeading =
    (fits && !mayBeTable) || (isLoose && (underline[0] !== '-' || underline.length < TABLE_RULE_LENGTH));
  return isHeading && title !== underline ? UNDERLINES.indexOf(underline[0]) + 1 : 0;
}

export const heading: BlockRule = ({ lines, margin, context }, at) => {
  const rank = lines[at].indent < margin + STEP ? headingRank(lines, at) : 0;
  return rank
    ? { block: { type: 'heading', rank, content: parseProse([pieceOf(lines[at])], context) }, next: at + 2 }
    : undefined;
};
