import { STEP } from './layout.ts';
import { contentOf, isBlank, type Line, makeLine } from './lines.ts';
import { hasGap } from './prose.ts';

export const OPEN_REFERENCE = /\*note(?: [^:]*(?::[^.,:]*)?)?$/i;

/** Old writers indent the rest of a wrapped reference at random. This lines it up with its paragraph. */
export function alignWrappedReferences(lines: Line[]): void {
  for (let at = 1; at < lines.length; at++) {
    const [above, line] = [lines[at - 1], lines[at]];
    if (
      line.indent % STEP === 0 ||
      line.indent === above.indent ||
      above.indent % STEP !== 0 ||
      isBlank(line)
    )
      continue;
    const before = `${lines[at - 2]?.text.slice(-80) ?? ''} ${contentOf(above).slice(-120)}`;
    if (isBlank(above) || !OPEN_REFERENCE.test(before) || hasGap(above)) continue;
    lines[at] = makeLine(line.number, ' '.repeat(above.indent) + contentOf(line));
  }
}
