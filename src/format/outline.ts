import { LIMITS } from './limits.ts';
import type { InfoNode, NodeTable } from './node-table.ts';
import { entriesIn, isIndexNode } from './menu.ts';

/**
 * A manual's nodes as a tree. Up pointers give the parents, since Top often lists deeper nodes
 * again, and menus give the order. Every node is in it once, whatever the pointers say.
 */
export class Outline {
  private readonly manual: NodeTable;
  private readonly parents: (InfoNode | undefined)[];
  /** By parent; the roots are under `undefined`. */
  private readonly families = new Map<InfoNode | undefined, InfoNode[]>();
  private readonly sorted = new Set<InfoNode>();
  private readonly positions = new Map<InfoNode, number>();

  constructor(manual: NodeTable) {
    this.manual = manual;
    const { top, nodes } = manual;
    this.parents = nodes.map((node) => {
      const pointer = node === top ? undefined : manual.upOf(node);
      const up = pointer ? manual.targetOf(pointer) : undefined;
      return up && up.manual === undefined ? manual.nodeOf(up.node) : undefined;
    });
    this.untangle();
    for (const node of [top, ...nodes.filter((other) => other !== top)]) {
      const family = this.families.get(this.parentOf(node)) ?? [];
      this.positions.set(node, family.push(node) - 1);
      this.families.set(this.parentOf(node), family);
    }
  }

  parentOf(node: InfoNode): InfoNode | undefined {
    return this.parents[node.index];
  }

  /** From the root down to the node's parent. */
  ancestorsOf(node: InfoNode): InfoNode[] {
    const parent = this.parentOf(node);
    return parent ? [...this.ancestorsOf(parent), parent] : [];
  }

  hasChildren(node: InfoNode): boolean {
    return this.families.has(node);
  }

  /** Without a node, the roots: Top and whatever does not hang from it. */
  childrenOf(node?: InfoNode): InfoNode[] {
    const family = this.families.get(node) ?? [];
    if (node && family.length > 1 && !this.sorted.has(node)) this.sortByMenu(node, family);
    return family;
  }

  /** The next node in reading order. */
  after(node: InfoNode): InfoNode | undefined {
    let next: InfoNode | undefined = this.childrenOf(node)[0];
    for (let at: InfoNode | undefined = node; at && !next; at = this.parentOf(at)) next = this.sibling(at, 1);
    return next;
  }

  before(node: InfoNode): InfoNode | undefined {
    let previous = this.sibling(node, -1);
    while (previous && this.hasChildren(previous)) previous = this.childrenOf(previous).at(-1);
    return previous ?? this.parentOf(node);
  }

  /** A node and all below it in reading order, or the whole manual. */
  *walk(from?: InfoNode, depth = 0): Generator<{ node: InfoNode; depth: number }> {
    for (const node of from ? [from] : this.childrenOf()) {
      yield { node, depth };
      for (const child of this.childrenOf(node)) yield* this.walk(child, depth + 1);
    }
  }

  /** Its place among its parent's children. */
  positionOf(node: InfoNode): number {
    this.childrenOf(this.parentOf(node));
    return this.positions.get(node)!;
  }

  private sibling(node: InfoNode, step: number): InfoNode | undefined {
    return this.childrenOf(this.parentOf(node))[this.positionOf(node) + step];
  }

  private sortByMenu(parent: InfoNode, family: InfoNode[]): void {
    const text = this.manual.text(parent);
    const ranks = new Map<InfoNode, number>();
    for (const { target } of isIndexNode(parent.name, text) ? [] : entriesIn(text, this.manual, false)) {
      const child = target.manual === undefined ? this.manual.nodeOf(target.node) : undefined;
      if (child && this.parentOf(child) === parent && !ranks.has(child)) ranks.set(child, ranks.size);
      if (ranks.size === family.length) break;
    }
    // A child that the menu leaves out follows the one before it in the file.
    family.forEach((child, index) =>
      ranks.set(child, ranks.get(child) ?? ranks.get(family[index - 1]) ?? -1),
    );
    family.sort((a, b) => ranks.get(a)! - ranks.get(b)!);
    family.forEach((child, index) => this.positions.set(child, index));
    this.sorted.add(parent);
  }

  /** Cuts loops, and lifts nodes that lie too deep. */
  private untangle(): void {
    const depths = new Map<InfoNode, number>();
    for (const node of this.manual.nodes) {
      const chain = new Set<InfoNode>();
      for (let at: InfoNode | undefined = node; at && !depths.has(at); at = this.parentOf(at)) {
        chain.add(at);
        if (chain.has(this.parentOf(at)!)) this.parents[at.index] = undefined;
      }
      for (const link of [...chain].reverse()) {
        const parent = this.parentOf(link);
        const depth = parent ? depths.get(parent)! + 1 : 0;
        if (depth > LIMITS.nesting) this.parents[link.index] = this.parentOf(parent!);
        depths.set(link, Math.min(depth, LIMITS.nesting));
      }
    }
  }
}
