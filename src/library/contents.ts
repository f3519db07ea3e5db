import type { ContentsEntry, Manual } from '../document/manual.ts';
import { pauses } from '../format/pause.ts';

/** Reading 5,000 titles takes a good part of a second, so other work gets its turns meanwhile. */
export async function contentsOf(manual: Manual): Promise<ContentsEntry[]> {
  const pause = pauses();
  for (const { node } of manual.outline.walk()) {
    manual.titleOf(node);
    await pause();
  }
  return manual.contents();
}
