import { contentOf, isBlank } from '../lines.ts';
import { type BlockRule, STEP } from './scope.ts';

export const divider: BlockRule = ({ lines, margin }, at) => {
  const isDivider = lines[at].indent < margin + STEP && /^(_{20,}|-{20,}|={20,})$/.test(contentOf(lines[at]));
  return isDivider && isBlank(lines[at + 1]) ? { block: { type: 'divider' }, next: at + 1 } : undefined;
};
