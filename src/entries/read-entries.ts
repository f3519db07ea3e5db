import { withoutRepeatNumber } from '../document/blocks/index-menu.ts';
import type { Manual } from '../document/manual.ts';
import { walk } from '../document/walk.ts';
import { detached } from '../format/detached.ts';
import { entriesIn, isIndexNode } from '../format/menu.ts';
import type { Names, Target } from '../format/names.ts';
import type { InfoNode } from '../format/node-table.ts';
import { printable } from '../format/printable.ts';
import type { Entry, Pause } from './entry.ts';
import { pageEntriesOf } from './page-entries.ts';
import { scanNode } from './scan.ts';

const ENTRIES_BETWEEN_PAUSES = 500;

/** Every entry of a manual, in file order. */
export async function readEntries(manual: Manual, pause: Pause): Promise<Entry[]> {
  const entries: Entry[] = [];
  const anchorLines = new Map<InfoNode, Map<string, number>>();
  // A node whose name an earlier one has cannot be reached.
  for (const node of manual.nodes.filter((one) => manual.nodeOf(one.name) === one)) {
    const { own, indexed } = manual.fromSource?.hasTree(node)
      ? readTree(manual, node)
      : scanText(manual, node);
    for (const entry of own) entries.push(entry);
    for (const { label, target } of indexed) {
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

/** What a node defines, and the entries of the index that it holds. */
interface Found {
  own: Entry[];
  indexed: Iterable<{ label: string; target: Target }>;
}

function scanText(manual: Manual, node: InfoNode): Found {
  const text = manual.text(node);
  return {
    own: scanNode(node.name, text),
    indexed: isIndexNode(node.name, text) ? entriesIn(text, exactNamesOf(manual), true) : [],
  };
}

function readTree(manual: Manual, node: InfoNode): Found {
  const tree = manual.treeOf(node);
  const indexed: { label: string; target: Target }[] = [];
  walk(tree.blocks, (item) => {
    if (item.type === 'indexEntry' && item.see === undefined)
      indexed.push({ label: item.term, target: item.target });
  });
  const own = pageEntriesOf(tree).map(({ kind, label, line, category }) => ({
    kind,
    label,
    node: node.name,
    line,
    category,
  }));
  return { own, indexed };
}

/** Trying other spellings of each possible reading of a menu would make the manual keep a large table of them. */
export function exactNamesOf(manual: Manual): Names {
  return { has: (name) => manual.has(name), resolve: (name) => (manual.has(name) ? name : undefined) };
}
