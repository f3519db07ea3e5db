import type { NodeTree } from '../document/tree.ts';
import { typeset } from '../document/typeset.ts';
import { keepRecent } from './keep-recent.ts';
import type { FoundNode, LazyManual } from './lazy-manual.ts';

const TREES_KEPT = 8;

const recent = new WeakMap<LazyManual, Map<string, NodeTree>>();

/** A node is wanted again for its colours, and a long one for each of the many links into it. */
export function treeOf(manual: LazyManual, { source, names, isEarly }: FoundNode): NodeTree {
  if (isEarly) return typeset(source, names);
  const trees = recent.get(manual) ?? new Map<string, NodeTree>();
  // Two nodes may have one name.
  const tree = trees.get(source.text) ?? typeset(source, names);
  keepRecent(trees, source.text, tree, TREES_KEPT);
  recent.set(manual, trees);
  return tree;
}
