// The files of a compiled manual. `build` writes them, `serve` makes them on demand, and compiled-reader.ts reads them.
import type { NodeSource } from '../../document/context.ts';
import { InfoError } from '../../format/errors.ts';
import { foldName } from '../../format/names.ts';
import type { FinishedNode, ManualFacts } from '../reader.ts';

/** An `InfoError` as JSON. */
export type Fault = Pick<InfoError, 'code' | 'file' | 'reason'>;

export function faultOf({ code, file, reason }: InfoError): Fault {
  return { code, file, reason };
}

export function errorOf({ code, file, reason }: Fault): InfoError {
  return new InfoError(code, file, reason);
}

/** Lists a compiled manual's files. The catalog points to it. */
export interface Manifest extends Pick<NodeSource, 'manual' | 'dialect'> {
  facts: ManualFacts;
  /** The version of each file, by key. The pieces come first, in file order. */
  files: Record<string, string>;
  /** How many nodes each piece has. */
  pieceSizes: number[];
  /** The number of name shards, and likewise of entry shards. */
  shards: number;
  /** The path of its main Info file, for messages. */
  mainFile: string;
  /** `serve` compiles on demand, so the reader asks for just one node of a piece, with `?only=PLACE`. */
  isOnDemand?: boolean;
  /** Under `serve`, set while the pieces are drafts: the next manifest, which is answered once they can be finished. */
  successor?: string;
}

/** Neighbouring nodes, each with its Info text. */
export type Piece = (FinishedNode & { text: string })[];

/** Maps each node and anchor to its node's index in file order, or to the error for its missing subfile. */
export type NameShard = [name: string, node: number | Fault][];

/** `NamedPlace`s, without their keys. */
export type EntryShard = [name: string, node: string, weight: number][];

/** What `serve` answers for the head of a search index that it is still compiling: the progress, from 0 to 1. */
export interface Pending {
  pending: number;
}

/** What an offline copy needs. */
export interface Listing {
  /** The names of the other files in the folder. */
  files: string[];
  /** The hash of the copying notice, so that a change of that alone renews the copy too. */
  notice: string;
}

/** The keys of the files. */
export const KEYS = {
  manifest: 'manifest.json.gz',
  piece: (id: string): string => `nodes-${id}.json.gz`,
  names: (shard: number): string => `names-${shard}.json.gz`,
  entries: (shard: number): string => `entries-${shard}.json.gz`,
  contents: 'contents.json.gz',
  /** Pairs of a directive's `src` and a `PageImage`, addressed from the manual's folder. */
  images: 'images.json.gz',
  /** Shared by all files of a search index. The manifest has the version of the head file, which lists the others. */
  search: 'search.json.gz',
  /** Only `build` writes it. */
  listing: 'files.json.gz',
};

/** A file's name in the manual's folder. On a built site, `version` is a hash of its content. */
export function compiledName(key: string, version: string): string {
  return key.replace('.', `.${version}.`);
}

const FNV_PRIME = 16_777_619;

/** All spellings of a name fall in one shard, since case and ASCII punctuation do not count. */
export function shardOf(name: string, shards: number): number {
  const letters = /[^\0-\x7f]/.test(name) ? foldName(name) : name;
  let hash = 0;
  for (let at = 0; at < letters.length; at++) {
    const code = letters.charCodeAt(at);
    const lower = code | 0x20;
    if ((lower >= 0x61 && lower <= 0x7a) || (code >= 0x30 && code <= 0x39) || code > 0x7f)
      hash = Math.imul(hash ^ lower, FNV_PRIME);
  }
  return (hash >>> 8) % shards;
}
