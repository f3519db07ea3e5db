import { NO_NAMES } from '../format/names.ts';
import { headingRank } from './blocks/heading.ts';
import { contextOf, type NodeSource } from './context.ts';
import { parseProse, pieceOf } from './inlines/index.ts';
import { readLines, skipBlanks } from './lines.ts';
import { plainText } from './walk.ts';

/** Enough of a node to hold its header and heading. */
export const TITLE_BYTES = 800;

/** The heading that a node starts with. Far cheaper than typesetting it, and the text's start is enough. */
export function titleOf(source: NodeSource): string | undefined {
  const { lines, images } = readLines(source.text.split('\n', 8).join('\n'));
  const at = skipBlanks(lines, 0);
  if (at === lines.length || !headingRank(lines, at)) return undefined;
  return plainText(parseProse([pieceOf(lines[at])], contextOf(source, NO_NAMES, images))).trim() || undefined;
}
