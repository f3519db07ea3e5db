import type { NodeLabel } from '../document/manual.ts';
import type { EntryKind, Pause } from '../entries/entry.ts';
import type { Matcher } from './ranges.ts';
import type { SearchIndex } from './search-index.ts';

/** Where a search in reading order starts. The line itself comes last. */
export interface Onward {
  node: string;
  line: number;
  isBackward?: boolean;
}

export interface SearchRequest {
  /** Its last word may be the start of a longer one, unless a space follows it. */
  query: string;
  /** By default `all`. `text` takes the query as one phrase; it and `regex` give every match in reading order. */
  kind?: 'all' | 'nodes' | 'index' | 'text' | 'regex';
  /** The maximum number of hits. */
  limit: number;
  /** For `text` and `regex`, in the first manual. */
  from?: Onward;
  /** Only the entries' places are wanted, so no text is loaded for excerpts. */
  withoutExcerpts?: boolean;
  /** Search every manual that has a word of the query, and not just the most promising. */
  isThorough?: boolean;
}

/** A manual to search. */
export interface Searchable {
  name: string;
  /** Its labels in the directory, which are mostly command names. */
  commands?: string[];
  /** The site-wide index covers it, so it is opened only if it scores well there. */
  isInSiteIndex?: boolean;
  index: () => Promise<SearchIndex>;
  /** Gives titles for partial results while the index is being built. */
  contents?: () => Promise<NodeLabel[]>;
}

export interface Results<Manual> {
  /** The best first, or for a phrase or a pattern in reading order. */
  hits: { manual: Manual; hit: Hit }[];
  /** How many there are without the limit. A search in reading order that stops at the limit does not know. */
  total?: number;
  /** From 0 to 1. At 1 the hits and their order are final. */
  progress: number;
  /** The hits have their excerpts and lines, and nothing more will come. */
  isComplete?: boolean;
  /** What was searched for instead, if the query seems misspelt. */
  correction?: string;
  /** How many less promising manuals with words of the query were not searched. */
  skipped?: number;
  /** Why some manuals could not be searched. */
  problems: unknown[];
}

export interface SearchTools {
  pause: Pause;
  isStopped: () => boolean;
  /** Runs the query of a `regex` search. By default it runs in this thread. */
  match?: Matcher;
}

/** A result of a search, as plain data. */
export interface Hit {
  kind: 'node' | 'text' | EntryKind;
  /** An entry's name, or else the node's title. */
  label: string;
  node: string;
  /** Line 1 is the node's header, and stands for the node as a whole. */
  line: number;
  /** The name for `?at=`, if that leads to this entry. */
  at?: string;
  /** A definition's, such as "Function". */
  category?: string;
  /** The text to mark on that line. */
  mark?: string;
  /** The titles of the node, of the node above it and of its chapter, without their numbers. */
  title: string;
  parent?: string;
  chapter?: string;
  /** The module or command that the node is part of. */
  owner?: string;
  /** A search in reading order has passed an end of the manual to get here. */
  isWrapped?: boolean;
  /** Plain and matching text by turns, starting with plain. Empty until the text has been loaded. */
  excerpt: string[];
  /** Higher is better, also among the hits of several manuals. Matches in reading order all have 0. */
  score: number;
}
