// A site also offers a large manual in pieces, so that a first visit fetches two small files.
import type { NodeSource } from '../../document/context.ts';
import type { Navigation } from '../../document/manual.ts';
import { foldName } from '../../format/names.ts';
import type { ManualFacts } from '../lazy-manual.ts';

export interface PieceNode {
  source: NodeSource;
  title: string;
  navigation: Navigation;
  /** Each name that typesetting the node looks up and finds, and its right spelling. */
  targets: [string, string][];
}

/** Some neighbouring nodes. */
export interface Piece {
  facts: ManualFacts;
  nodes: PieceNode[];
}

/** The node that a name leads to, and the line if it is an anchor's. */
export interface NamedPiece {
  facts: ManualFacts;
  node: PieceNode;
  line?: number;
}

/** Where each node and anchor is. */
export type NameShard = [name: string, piece: number, node: number, line?: number][];

export type EntryShard = [name: string, node: string][];

/** The files in the manual's folder. `serve` has the first two, and a built site all but the first. */
export const PIECE_FILES = {
  /** A `NamedPiece`, for the query `?name=`. */
  byName: 'node.json',
  contents: 'contents.json.gz',
  piece: (piece: number): string => `nodes/${piece}.json.gz`,
  names: (shard: number): string => `names/${shard}.json.gz`,
  /** The `NodeNotes` of a piece's nodes. */
  notes: (piece: number): string => `notes/${piece}.json.gz`,
  entries: (shard: number): string => `entries/${shard}.json.gz`,
  nameData: 'search.json.gz',
};

/** All spellings of a name fall in one shard. */
export function shardOf(name: string, shards: number): number {
  const folded = foldName(name);
  let hash = 0;
  for (let at = 0; at < folded.length; at++) hash = (hash * 31 + folded.charCodeAt(at)) % 1_000_003;
  return hash % shards;
}
