// Where writers put things on a line.
import { contentOf, type Line, widthOf } from './lines.ts';
import { hasGap } from './prose.ts';

/** How far writers indent each level of example, item or description. */
export const STEP = 5;
/** How far they indent the first line of a paragraph. */
export const PARAGRAPH_INDENT = 3;
/** They round half a column either way. */
const OFF_CENTRE = 1;

export function isCentered(line: Line, fillColumn: number): boolean {
  return Math.abs(line.indent - (fillColumn - widthOf(contentOf(line))) / 2) <= OFF_CENTRE && !hasGap(line);
}

/** A centred line in title case: `A Word About Ash` */
export function isBoxTitle(line: Line, fillColumn: number): boolean {
  const text = contentOf(line);
  const isTitleCase =
    /^\p{Lu}\p{Ll}* /u.test(text) && /\p{Ll}/u.test(text) && !/[.,:;]$|(^| )\p{Ll}{7}/u.test(text);
  return isTitleCase && isCentered(line, fillColumn);
}
