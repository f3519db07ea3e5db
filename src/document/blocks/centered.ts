import { parseProse, pieceOf } from '../inlines/index.ts';
import { isCentered, STEP } from '../layout.ts';
import { endOfRun, isBlank } from '../lines.ts';
import { joined, startsLikeCode, WORDS, wordShare } from '../prose.ts';
import type { BlockRule } from './scope.ts';

const MOST_LINES = 12;

export const centered: BlockRule = ({ lines, margin, context }, at) => {
  if (lines[at].indent < margin + STEP) return undefined;
  const next = endOfRun(
    lines,
    at,
    (line, index) =>
      index < at + MOST_LINES && line.indent > margin && isCentered(line, context.dialect.fillColumn),
  );
  const run = lines.slice(at, next);
  // A line of an example is centred by chance often enough.
  const isExampleIndent = run.every(({ indent }) => indent === margin + STEP || indent === margin + 2 * STEP);
  if (isExampleIndent || !(isBlank(lines[next]) || lines[next].indent <= margin)) return undefined;
  const text = joined(run);
  if (wordShare(text) < WORDS.half || startsLikeCode(text) || /[;{}]$|; *\/\//.test(text)) return undefined;
  const content = parseProse(
    run.map((line) => ({ ...pieceOf(line), breaks: true })),
    context,
  );
  return { block: { type: 'paragraph', isCentered: true, content }, next };
};
