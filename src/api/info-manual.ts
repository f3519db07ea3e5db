import type { NodeTree } from '../document/tree.ts';

export interface InfoManual {
  /** The name that `info:` URIs use for it. */
  readonly name: string;
  readonly title: string;
  /** The names of its nodes, in file order. */
  readonly nodes: readonly string[];
  /** A node as plain data. An anchor gives the node that holds it, and no name gives Top. */
  tree: (node?: string) => NodeTree;
  /** A node's content as `infolio render` prints it. */
  html: (node?: string) => Promise<string>;
}

/** Files by relative path. The first is the main file, and the others are its subfiles and images. */
export type ManualFiles = Iterable<readonly [path: string, bytes: Uint8Array]>;
