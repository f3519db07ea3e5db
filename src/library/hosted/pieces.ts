// A large manual on a built site is also cut up, so that a first visit fetches two small files.
import type { Navigation } from '../../document/manual.ts';
import type { NodeSource } from '../../document/context.ts';
import { foldName } from '../../format/names.ts';
import type { ManualFacts } from '../lazy-manual.ts';

export interface PieceNode {
  source: NodeSource;
  navigation: Navigation;
  /** Each name that typesetting the node looks up and finds, and its right spelling. */
  targets: [string, string][];
}

/** Some neighbouring nodes. */
export interface Piece {
  facts: ManualFacts;
  nodes: PieceNode[];
}

export type NameShard = [name: string, piece: number, node: number, line?: number][];

export const CONTENTS_PATH = 'contents.json.gz';

export function piecePath(piece: number): string {
  return `nodes/${piece}.json.gz`;
}

export function shardPath(shard: number): string {
  return `names/${shard}.json.gz`;
}

/** All spellings of a name fall in one shard. */
export function shardOf(name: string, shards: number): number {
  let hash = 0;
  for (const character of foldName(name)) hash = (hash * 31 + character.codePointAt(0)!) % 1_000_003;
  return hash % shards;
}
