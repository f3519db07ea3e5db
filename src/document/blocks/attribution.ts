import { parseProse, pieceOf } from '../inlines/index.ts';
import { contentOf, endOfRun, type Line } from '../lines.ts';
import type { BlockRule } from './scope.ts';

const MOST_LINES = 2;

/** `-- _A Proverb_` */
export function isAttribution(line: Line): boolean {
  return /^(--|[—–]) _/.test(contentOf(line));
}

/** The `@author` of a quotation: a dash and a name in emphasis, centred. */
export const attribution: BlockRule = ({ lines, blocks, context }, at) => {
  if (blocks.length === 0 || !isAttribution(lines[at])) return undefined;
  const next = endOfRun(lines, at, (_, index) => index < at + MOST_LINES);
  return {
    block: {
      type: 'paragraph',
      isCentered: true,
      content: parseProse(lines.slice(at, next).map(pieceOf), context),
    },
    next,
  };
};
