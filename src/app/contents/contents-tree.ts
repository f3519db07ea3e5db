import type { ContentsEntry } from '../../document/manual.ts';

export interface Branch extends ContentsEntry {
  children: Branch[];
}

/** A manual's table of contents, with its expanded branches and scroll position. */
export class ContentsTree {
  readonly roots: Branch[];
  readonly openBranches = new Set<Branch>();
  /** The branches that the reader opened. The others collapse when the current node leaves them. */
  readonly keptBranches = new Set<Branch>();
  private readonly parents = new Map<string, Branch | undefined>();
  private scrollTop = 0;

  constructor(entries: ContentsEntry[]) {
    const roots: Branch[] = [];
    const ancestors: Branch[] = [];
    for (const entry of entries) {
      const parent = ancestors[entry.depth - 1] as Branch | undefined;
      (parent?.children ?? roots).push((ancestors[entry.depth] = { ...entry, children: [] }));
      if (!this.parents.has(entry.node)) this.parents.set(entry.node, parent);
    }
    // Top is shown as a sibling of its chapters, which saves a level of indentation.
    const [top, ...others] = roots;
    this.roots = [{ ...top, children: [] }, ...top.children, ...others];
  }

  /** The nodes from a root down to this one. */
  pathTo(node: string): string[] {
    const path = [node];
    for (
      let parent = this.parents.get(node);
      parent && !path.includes(parent.node);
      parent = this.parents.get(parent.node)
    )
      path.unshift(parent.node);
    return path;
  }

  /** After a click in the tree nothing closes, so that the row stays under the pointer. */
  keepOpenBranches(): void {
    for (const branch of this.openBranches) this.keptBranches.add(branch);
  }

  noteScrolling(list: HTMLElement): void {
    this.scrollTop = list.scrollTop;
  }

  restoreScrolling(list: HTMLElement): void {
    list.scrollTop = this.scrollTop;
  }
}
