import { isProseLine } from '../code-lines.ts';
import { STEP } from '../layout.ts';
import { contentOf, endOfRun, isBlank, type Line } from '../lines.ts';
import { isFormula } from '../tex.ts';
import type { BlockRule } from './scope.ts';

const MOST_LINES = 30;

/** Lines that are plainly TeX, at the margin or indented like an example. */
export const formula: BlockRule = ({ lines, margin, context }, at) => {
  if (!context.mayHaveFormulas) return undefined;
  const isIndented = lines[at].indent >= margin + STEP;
  const belongs = (line: Line): boolean =>
    isIndented ? line.indent >= margin + STEP : isFormula(line.text) || !isProseLine(line, context.dialect);
  const next = endOfRun(lines, at + 1, (line, index) => index < at + MOST_LINES && belongs(line));
  const tex = lines.slice(at, next).map(contentOf).join('\n');
  if (!isFormula(tex) || (!isBlank(lines[next]) && belongs(lines[next]))) return undefined;
  const content = [{ type: 'formula' as const, tex, line: lines[at].number, isDisplayed: true }];
  return { block: { type: 'paragraph', content }, next };
};
