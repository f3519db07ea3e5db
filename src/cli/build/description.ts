import type { NodeTree } from '../../document/tree.ts';
import { plainText } from '../../document/walk.ts';

/** About what a search engine shows. */
export const DESCRIPTION_LENGTH = 160;

/** The start of a node's first paragraph, cut after a whole word. */
export function descriptionOf({ blocks }: NodeTree): string | undefined {
  const opening = blocks.find((block) => block.type === 'paragraph');
  const text = opening && plainText(opening.content).replace(/\s+/g, ' ').trim();
  if (!text || text.length <= DESCRIPTION_LENGTH) return text;
  const start = text.slice(0, DESCRIPTION_LENGTH);
  // Chinese and Japanese have no spaces to cut at.
  const space = start.lastIndexOf(' ');
  const whole = space > DESCRIPTION_LENGTH / 2 ? start.slice(0, space) : [...start].slice(0, -1).join('');
  return `${whole.replace(/[,;:]$/, '')}…`;
}
