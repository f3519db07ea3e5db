export interface NameHit {
  kind: 'node' | 'index' | 'definition';
  label: string;
  node: string;
  line?: number;
  /** A definition's category, or a node's name where its title differs. */
  note?: string;
  /** Lower is better. See `RANK`. */
  rank: number;
}

export const RANK = {
  exact: 0,
  exactInAnyCase: 1,
  prefix: 2,
  wordStart: 3,
  inside: 4,
  allWords: 5,
  fuzzy: 6,
};

export interface TextHit {
  kind: 'text';
  /** The node's title. */
  label: string;
  node: string;
  line: number;
  /** The part of the match that is on that line. */
  mark: string;
  excerpt: [before: string, match: string, after: string];
}

export type Range = [start: number, end: number];

/** Runs a reader's regular expression somewhere that can be stopped. */
export type Matcher = (texts: string[]) => Promise<Range[][]>;

/** In one node. It bounds the work for a pattern that matches everywhere. */
const MOST_MATCHES = 20_000;

/** Where a pattern matches, ignoring empty matches. */
export function rangesOf(pattern: RegExp, text: string): Range[] {
  const ranges: Range[] = [];
  for (const match of text.matchAll(pattern)) {
    if (match[0] && ranges.push([match.index, match.index + match[0].length]) === MOST_MATCHES) break;
  }
  return ranges;
}
