import type { ContentsEntry, Manual } from '../document/manual.ts';
import { pauses } from '../format/pause.ts';

/** Reading 5,000 titles takes half a second, so this yields to the event loop. */
export async function contentsOf(manual: Manual): Promise<ContentsEntry[]> {
  const pause = pauses();
  for (const { node } of manual.outline.walk()) {
    manual.titleOf(node);
    await pause();
  }
  return manual.contents();
}
