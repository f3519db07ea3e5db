import { withoutRepeatNumber } from '../document/blocks/index-menu.ts';
import type { Manual } from '../document/manual.ts';
import { detached } from '../format/detached.ts';
import { entriesIn, isIndexNode } from '../format/menu.ts';
import type { Names } from '../format/names.ts';
import type { InfoNode } from '../format/node-table.ts';
import { printable } from '../format/printable.ts';
import type { Entry, Pause } from './entry.ts';
import { scanNode } from './scan.ts';

const ENTRIES_BETWEEN_PAUSES = 500;

/** Every entry of a manual, in file order. */
export async function readEntries(manual: Manual, pause: Pause): Promise<Entry[]> {
  const entries: Entry[] = [];
  const anchorLines = new Map<InfoNode, Map<string, number>>();
  // A node whose name an earlier one has cannot be reached.
  for (const node of manual.nodes.filter((one) => manual.nodeOf(one.name) === one)) {
    const text = manual.text(node);
    for (const entry of scanNode(node.name, text)) entries.push(entry);
    for (const { label, target } of isIndexNode(node.name, text)
      ? entriesIn(text, exactNamesOf(manual), true)
      : []) {
      const holder = target.manual === undefined ? manual.nodeOf(target.node) : undefined;
      if (!holder) continue;
      if (!target.line && !anchorLines.has(holder))
        anchorLines.set(holder, new Map(manual.anchorsIn(holder).map(({ name, line }) => [name, line])));
      const line = target.line ?? anchorLines.get(holder)!.get(target.node) ?? 1;
      entries.push({
        kind: 'index',
        label: detached(printable(withoutRepeatNumber(label))),
        node: holder.name,
        line,
      });
      if (entries.length % ENTRIES_BETWEEN_PAUSES === 0) await pause();
    }
    await pause();
  }
  return entries;
}

/** Trying other spellings of each possible reading of a menu would make the manual keep a large table of them. */
export function exactNamesOf(manual: Manual): Names {
  return { has: (name) => manual.has(name), resolve: (name) => (manual.has(name) ? name : undefined) };
}
