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
