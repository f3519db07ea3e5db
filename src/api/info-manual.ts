import type { InfoUri } from '../address/info-uri.ts';
import type { NodeTree } from '../document/tree.ts';
import type { Hit } from '../search/hits.ts';

export interface InfoManual {
  /** The name that `info:` URIs use for it. */
  readonly name: string;
  readonly title: string;
  /** The names of its nodes, in file order. */
  readonly nodes: readonly string[];
  /** A node as plain data. An anchor gives the node that holds it, and no name gives Top. */
  tree: (node?: string) => NodeTree;
  /** A node's content as `infolio render` prints it. */
  html: (node?: string, options?: HtmlOptions) => Promise<string>;
  /** The best hits first, ranked as the app and `infolio search` rank them. By default there are at most 50. */
  search: (query: string, options?: { limit?: number }) => Promise<SearchHit[]>;
}

export interface HtmlOptions {
  /** Gives the address of each link to a node, in this manual or another. By default it is the `info:` URI. */
  linkTo?: (target: InfoUri) => string;
}

export type SearchHit = Pick<Hit, 'kind' | 'label' | 'node' | 'line' | 'title' | 'excerpt' | 'score'>;

/** Files by relative path. The first is the main file, and the others are its subfiles and images. */
export type ManualFiles = Iterable<readonly [path: string, bytes: Uint8Array]>;
