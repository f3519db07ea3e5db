import { STEP } from './layout.ts';
import { contentOf, isBlank, type Line, makeLine } from './lines.ts';
import { hasGap } from './prose.ts';

const OPEN_REFERENCE = /\*note(?: [^:]*(?::[^.,:]*)?)?$/i;

/** Whether a reference runs on past the end of this line. */
export function endsInReference(lines: Line[], at: number): boolean {
  return OPEN_REFERENCE.test(`${lines[at - 1]?.text.slice(-80) ?? ''} ${contentOf(lines[at]).slice(-120)}`);
}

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
    if (isBlank(above) || !endsInReference(lines, at - 1) || hasGap(above)) continue;
    lines[at] = makeLine(line.number, ' '.repeat(above.indent) + contentOf(line));
  }
}
