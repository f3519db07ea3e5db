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

/** Names the other files. The catalog names it. */
export interface Manifest extends Pick<NodeSource, 'manual' | 'dialect'> {
  facts: ManualFacts;
  /** The version of each file, by key. The pieces come first, in file order. */
  files: Record<string, string>;
  /** How many nodes each piece has. */
  pieceSizes: number[];
  /** Into how many files the names are split, and likewise the entries. */
  shards: number;
  /** The path of its main Info file, for messages. */
  mainFile: string;
  /** `serve` compiles on demand, so the reader asks for just one node of a piece, with `?only=PLACE`. */
  isOnDemand?: boolean;
  /** Under `serve`, the pieces may be drafts. This manifest then follows once the finished ones can be made. */
  successor?: string;
}

/** Neighbouring nodes, each with its Info text. */
export type Piece = (FinishedNode & { text: string })[];

/** Each node and anchor, with its node's place in file order, or with why its subfile is missing. */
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
  /** Every file of a search index. The manifest has the version of its head, which has those of the rest. */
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
