import { parseProse, pieceOf } from '../inlines/index.ts';
import { contentOf, endOfRun, isBlank, type Line, widthOf } from '../lines.ts';
import { hasGap, joined, startsLikeCode, WORDS, wordShare } from '../prose.ts';
import { type BlockRule, STEP } from './scope.ts';

const MOST_LINES = 12;
/** Writers round half a column either way. */
const OFF_CENTRE = 1;

export function isCentered(line: Line, fillColumn: number): boolean {
  return Math.abs(line.indent - (fillColumn - widthOf(contentOf(line))) / 2) <= OFF_CENTRE && !hasGap(line);
}

export const centered: BlockRule = ({ lines, margin, context }, at) => {
  if (lines[at].indent < margin + STEP) return undefined;
  const next = endOfRun(
    lines,
    at,
    (line, index) => index < at + MOST_LINES && isCentered(line, context.dialect.fillColumn),
  );
  const run = lines.slice(at, next);
  // A line of an example is centred by chance often enough.
  const isExampleIndent = run.every(({ indent }) => indent === margin + STEP || indent === margin + 2 * STEP);
  if (isExampleIndent || !(isBlank(lines[next]) || lines[next].indent <= margin)) return undefined;
  if (wordShare(joined(run)) < WORDS.half || startsLikeCode(joined(run))) return undefined;
  const content = parseProse(
    run.map((line) => ({ ...pieceOf(line), breaks: true })),
    context,
  );
  return { block: { type: 'paragraph', isCentered: true, content }, next };
};
