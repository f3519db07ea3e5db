import { parseProse, pieceOf } from '../inlines/index.ts';
import { contentOf, isBlank, type Line, widthOf } from '../lines.ts';
import { hasGap } from '../prose.ts';
import { type BlockRule, STEP } from './scope.ts';

const UNDERLINES = '*=-.';

/** From 1 for a chapter to 4, or 0 if the line is not underlined. */
export function headingRank(lines: Line[], at: number): number {
  const line = lines[at];
  const below = lines[at + 1];
  if (isBlank(below) || !UNDERLINES.includes(below.text[below.indent])) return 0;
  const underline = contentOf(below);
  if (underline.replaceAll(underline[0], '') || Math.abs(below.indent - line.indent) > 1) return 0;

  const title = contentOf(line);
  const fits = [widthOf(title), title.length].some(
    (width) => Math.abs(width - underline.length) <= (width > 4 ? 2 : 0),
  );
  // Old writers counted bytes or markup. A long rule of dashes is a table's, though.
  const isLoose =
    underline.length > 3 &&
    underline.length < title.length * 3 + 8 &&
    !hasGap(line) &&
    isBlank(lines[at + 2]);
  const isHeading =
    (fits && (underline[0] !== '-' || !title.includes('   '))) ||
    (isLoose && (underline[0] !== '-' || underline.length < 60));
  return isHeading && title !== underline ? UNDERLINES.indexOf(underline[0]) + 1 : 0;
}

export const heading: BlockRule = ({ lines, margin, context }, at) => {
  const rank = lines[at].indent < margin + STEP ? headingRank(lines, at) : 0;
  return rank
    ? { block: { type: 'heading', rank, content: parseProse([pieceOf(lines[at])], context) }, next: at + 2 }
    : undefined;
};
