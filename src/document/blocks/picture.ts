import { STEP } from '../layout.ts';
import { contentOf, IMAGE_MARK, isBlank, type Line } from '../lines.ts';
import type { BlockRule } from './scope.ts';

/** The index of the image that is alone on the line. */
export function loneImage(line: Line): number | undefined {
  const mark = line.text[line.indent] === '\0' ? IMAGE_MARK.exec(line.text) : null;
  return mark?.[0] === contentOf(line) ? Number(mark[1]) : undefined;
}

export const picture: BlockRule = ({ lines, margin, context }, at) => {
  const index = loneImage(lines[at]);
  if (index === undefined) return undefined;
  const startsSentence =
    lines[at].indent < margin + STEP && !isBlank(lines[at + 1]) && /^\p{Ll}/u.test(contentOf(lines[at + 1]));
  return startsSentence
    ? undefined
    : { block: { type: 'picture', image: context.images[index] }, next: at + 1 };
};
