// Turns a node into the data for its page. The browser, `serve` and `build` all use this.
import type { Manual } from '../document/manual.ts';
import type { NodeTree } from '../document/tree.ts';
import { walk } from '../document/walk.ts';
import { codeLinksOf } from '../entries/code-links.ts';
import { linkCode } from '../entries/link-code.ts';
import { pageEntriesOf } from '../entries/page-entries.ts';
import { entryTableOf } from '../entries/table.ts';
import type { Target } from '../format/names.ts';
import type { InfoNode } from '../format/node-table.ts';
import { pauses } from '../format/pause.ts';
import { type CodeHabits, codeHabitsOf, colourExamples } from '../highlight/index.ts';
import { setFormulas } from '../math/set-formulas.ts';
import type { FinishedNode } from './reader.ts';

/** Reading the entries of a larger manual takes long enough to notice, so drafts are shown meanwhile. */
export const SMALLEST_WITH_DRAFTS = 256 * 1024;

const habits = new WeakMap<Manual, CodeHabits>();

/** Scans the whole manual for its entries and code languages, yielding to the event loop as it goes. */
export async function prepareFinishing(manual: Manual): Promise<void> {
  await entryTableOf(manual, pauses());
  if (!habits.has(manual)) habits.set(manual, codeHabitsOf(manual));
}

export function needsDrafts(manual: Manual): boolean {
  return manual.size >= SMALLEST_WITH_DRAFTS && !habits.has(manual);
}

export async function finishNode(manual: Manual, node: InfoNode): Promise<FinishedNode> {
  await prepareFinishing(manual);
  const table = await entryTableOf(manual);
  const draft = draftNode(manual, node);
  const { tree } = draft;
  const linked = linkCode(tree, codeLinksOf(table, node.name, tree));
  // These two load code on demand. If that fails, the node is still readable.
  const colours = await colourExamples(tree, habits.get(manual)!).catch(() => []);
  return {
    ...draft,
    tree: await setFormulas(linked).catch(() => linked),
    colours: [...colours],
    indexNames: table.namesIn(node.name, tree),
  };
}

/** The part of finishing that needs only the node itself. */
export function draftNode(
  manual: Manual,
  node: InfoNode,
  tree: NodeTree = manual.treeOf(node),
): FinishedNode {
  const navigation = manual.navigationOf(node);
  const holders = new Map<string, string>();
  const note = (target?: Target): void => {
    const holder = target && target.manual === undefined && manual.nodeOf(target.node);
    if (holder && holder.name !== target.node) holders.set(target.node, holder.name);
  };
  [navigation.prev, navigation.up, navigation.next].forEach(note);
  walk(tree.blocks, (item) => 'target' in item && note(item.target));
  return {
    node: node.name,
    title: manual.titleOf(node),
    tree,
    navigation,
    anchors: manual.anchorsIn(node),
    holders: [...holders],
    entries: pageEntriesOf(tree),
    colours: [],
  };
}
