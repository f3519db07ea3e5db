import type { Block, Inline, NodeTree, Styled } from '../document/tree.ts';
import { plainText, walk } from '../document/walk.ts';
import { lineOfHead } from './page-entries.ts';

/** Where the code with this text leads, in one node. */
export interface CodeLink {
  code: string;
  node: string;
  /** Absent if the node describes the name without an entry for it. */
  at?: string;
  /** The first and last lines of the definition itself, if it is in this node. */
  except?: [number, number];
}

/** The tree with its code wrapped in links. The tree that is given stays as it is. */
export function linkCode(tree: NodeTree, links: CodeLink[]): NodeTree {
  if (links.length === 0) return tree;
  const byCode = new Map(links.map((link) => [link.code, link]));
  const wrapped = new Map<unknown, Inline>();
  for (const code of linkableCode(tree.blocks)) {
    const link = byCode.get(plainText(code.children));
    const line = lineOfHead([code]);
    if (!link || (link.except && line >= link.except[0] && line <= link.except[1])) continue;
    wrapped.set(code, {
      type: 'link',
      target: { node: link.node, ...(link.at && { at: link.at }) },
      children: [code],
    });
  }
  return replaced(tree, wrapped) as NodeTree;
}

/** The code in running text: not that of headings, terms, examples or links. */
export function linkableCode(blocks: Block[]): Styled[] {
  const found: Styled[] = [];
  const enclosed = new Set<unknown>();
  walk(blocks, (item, block) => {
    if (block.type !== 'paragraph' || !('children' in item)) return;
    if (item.type === 'code' && !enclosed.has(item)) found.push(item);
    if (enclosed.has(item) || (item.type !== 'emphasis' && item.type !== 'strong'))
      for (const child of item.children) enclosed.add(child);
  });
  return found;
}

/** Copies only the objects that hold a replacement. */
function replaced(value: unknown, replacements: Map<unknown, unknown>): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (replacements.has(value)) return replacements.get(value);
  const given = value as Record<string, unknown>;
  let copy: Record<string, unknown> | undefined;
  for (const key in given) {
    const item = replaced(given[key], replacements);
    if (item !== given[key]) (copy ??= Object.assign(Array.isArray(value) ? [] : {}, given))[key] = item;
  }
  return copy ?? value;
}
