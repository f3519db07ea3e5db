import { STEP } from '../layout.ts';
import { contentOf, isBlank } from '../lines.ts';
import type { BlockRule } from './scope.ts';

const SHORTEST = 20;

/** A line of `_`, `-` or `=` alone. */
export const divider: BlockRule = ({ lines, margin }, at) => {
  const text = contentOf(lines[at]);
  const isDivider = lines[at].indent < margin + STEP && text.length >= SHORTEST && /^(_+|-+|=+)$/.test(text);
  return isDivider && isBlank(lines[at + 1]) ? { block: { type: 'divider' }, next: at + 1 } : undefined;
};
