import { IMAGE_MARK } from '../lines.ts';
import type { InlineRule } from './run.ts';

export const image: InlineRule = {
  trigger: /\0/,
  read(run, at) {
    const mark = IMAGE_MARK.exec(run.text.slice(at, at + 12));
    return mark ? { inlines: [run.context.images[Number(mark[1])]], end: at + mark[0].length } : undefined;
  },
};
