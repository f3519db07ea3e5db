// Makes the files of a compiled manual, one at a time, for `build` and for `serve`.
import { hash } from 'node:crypto';
import { TOP } from '../../address/info-uri.ts';
import type { Manual } from '../../document/manual.ts';
import { entryTableOf } from '../../entries/table.ts';
import type { InfoError } from '../../format/errors.ts';
import type { InfoNode } from '../../format/node-table.ts';
import { pauses } from '../../format/pause.ts';
import { cached } from '../../format/cache.ts';
import { contentsOf } from '../../library/contents.ts';
import {
  type EntryShard,
  faultOf,
  KEYS,
  type Manifest,
  type NameShard,
  type Piece,
  shardOf,
} from '../../library/hosted/compiled.ts';
import { factsOf, type FinishedNode } from '../../library/reader.ts';

/** The mean amount of Info text in a piece. */
export const PIECE_BYTES = 8 * 1024;
/** There is one shard of names and one of entries for about this much Info text. */
const SHARD_BYTES = 640 * 1024;

type Finish = (manual: Manual, node: InfoNode) => FinishedNode | Promise<FinishedNode>;

export interface Compilation {
  /** By key, the nodes of each piece. */
  pieces: Map<string, InfoNode[]>;
  /**
   * By key, a function that makes the file's content. `only` picks one node of a piece. Images and search are
   * elsewhere.
   */
  makers: Map<string, (finish: Finish, only?: number) => Promise<unknown>>;
  manifestOf: (versionOf: (key: string) => string) => Manifest;
}

export function compile(manual: Manual): Compilation {
  const pieces = cutPieces(manual);
  // A power of two, so that an edit seldom changes it.
  const shards = 2 ** Math.max(0, Math.ceil(Math.log2(manual.size / SHARD_BYTES)));
  const names = cached(async () => namesByShard(manual, shards));
  const entries = cached(() => entryShards(manual, shards));

  const makers: Compilation['makers'] = new Map();
  for (const [key, nodes] of pieces)
    makers.set(key, (finish, only) =>
      makePiece(manual, only === undefined ? nodes : nodes.slice(only, only + 1), finish),
    );
  for (let shard = 0; shard < shards; shard++) {
    makers.set(KEYS.names(shard), async () => (await names())[shard].map((name) => rowOf(manual, name)));
    makers.set(KEYS.entries(shard), async () => (await entries())[shard]);
  }
  makers.set(KEYS.contents, () => contentsOf(manual));

  return {
    pieces,
    makers,
    manifestOf: (versionOf) => ({
      manual: manual.name,
      dialect: manual.dialect,
      facts: factsOf(manual),
      files: Object.fromEntries(
        [...makers.keys(), KEYS.images, KEYS.search].map((key) => [key, versionOf(key)]),
      ),
      pieceSizes: [...pieces.values()].map(({ length }) => length),
      shards,
      mainFile: manual.main.path,
    }),
  };
}

/**
 * Content-defined chunking: a node starts a piece with a probability that grows with its size, drawn from the
 * hash of its name. So an edit moves no other node's boundary, and renames no other piece.
 */
export function cutPieces({ nodes }: Manual): Map<string, InfoNode[]> {
  const sizeOf = ({ section }: InfoNode): number => section.end - section.start;
  const pieces = new Map<string, InfoNode[]>();
  let piece: InfoNode[] = [];
  for (const node of nodes) {
    const id = hash('sha1', node.name).slice(0, 6);
    const previous = piece.at(-1);
    const isCut =
      !previous || sizeOf(previous) >= PIECE_BYTES || parseInt(id, 16) / 16 ** 6 < sizeOf(node) / PIECE_BYTES;
    if (isCut && !pieces.has(KEYS.piece(id))) pieces.set(KEYS.piece(id), (piece = []));
    piece.push(node);
  }
  return pieces;
}

async function makePiece(manual: Manual, nodes: InfoNode[], finish: Finish): Promise<Piece> {
  const piece: Piece = [];
  for (const node of nodes) piece.push({ ...(await finish(manual, node)), text: manual.text(node) });
  return piece;
}

function namesByShard(manual: Manual, count: number): string[][] {
  const shards = Array.from({ length: count }, (): string[] => []);
  for (const name of manual.allNames()) shards[shardOf(name, count)].push(name);
  if (!manual.has(TOP)) shards[shardOf(TOP, count)].push(TOP);
  return shards;
}

function rowOf(manual: Manual, name: string): NameShard[number] {
  try {
    // Only `find` says why a name is missing, but it is slower, since it also places an anchor.
    return [name, (manual.nodeOf(name) ?? manual.find(name).node).index];
  } catch (error) {
    return [name, faultOf(error as InfoError)];
  }
}

async function entryShards(manual: Manual, count: number): Promise<EntryShard[]> {
  const shards = Array.from({ length: count }, (): EntryShard => []);
  for (const { name, node, weight } of (await entryTableOf(manual, pauses())).allPlaces())
    shards[shardOf(name, count)].push([name, node, weight]);
  return shards;
}
