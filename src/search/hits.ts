import type { EntryKind, Pause } from '../entries/entry.ts';
import type { Matcher } from './ranges.ts';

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
  /** The most hits. */
  limit: number;
  /** For `text` and `regex`. */
  from?: Onward;
}

export interface Results {
  /** The best first. */
  hits: Hit[];
  /** From 0 to 1. At 1 the hits are final. */
  progress: number;
  /** What was searched for instead, if the query seems misspelt. */
  correction?: string;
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
  /** Plain and matching text by turns, starting with plain. Empty where the text is not at hand. */
  excerpt: string[];
  /** Higher is better, also among the hits of several manuals. Matches in reading order all have 0. */
  score: number;
}

/** The best of several manuals' hits. Hits that score alike stay in the order given. */
export function mergeHits<Found extends { score: number }>(lists: Found[][], limit: number): Found[] {
  return lists
    .flat()
    .sort((a, b) => b.score - a.score)
    .slice(0, limit);
}

/** From the titles of a node's ancestors and its own. The manual's own title says nothing about a hit. */
export function titlesOf(trail: string[]): Pick<Hit, 'title' | 'parent' | 'chapter'> {
  return { title: trail.at(-1)!, ...(trail.length > 2 && { parent: trail.at(-2), chapter: trail[1] }) };
}
