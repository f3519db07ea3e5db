// Finds every match of a phrase or a regular expression, in reading order.
import type { Manual } from '../document/manual.ts';
import { splitTitle } from '../document/title-number.ts';
import type { InfoNode } from '../format/node-table.ts';
import { printable } from '../format/printable.ts';
import { excerptAt } from './excerpt.ts';
import { phrasePattern } from './fold.ts';
import { type Hit, titlesOf } from './hits.ts';
import { lineCounter } from './line-counter.ts';
import { searchableTextOf, withBareReferences } from './node-text.ts';
import { type Range, rangesOf } from './results.ts';

/** Runs a reader's regular expression somewhere that can be stopped. */
export type Matcher = (texts: string[]) => Promise<Range[][]>;

const BATCH_CHARACTERS = 300_000;
const LONGEST_MARK = 200;

/**
 * The hits of each node, one for each line that has the phrase. It starts with the node `from` and goes
 * round the whole manual. Backwards, the nodes and their hits come in reverse.
 */
export function* findPhrase(
  manual: Manual,
  phrase: string,
  { from, isBackward = false }: { from?: string; isBackward?: boolean } = {},
): Generator<Hit[]> {
  const nodes = readingOrder(manual);
  if (isBackward) nodes.reverse();
  const start = from === undefined ? 0 : Math.max(0, nodes.indexOf(manual.nodeOf(from)!));
  const pattern = phrasePattern(phrase);
  for (const node of [...nodes.slice(start), ...nodes.slice(0, start)]) {
    const text = shownTextOf(manual, node);
    const hits = hitsOf(manual, node, text, rangesOf(pattern, text, Infinity));
    yield isBackward ? hits.reverse() : hits;
  }
}

/** The hits of some nodes at a time, with the share of the manual that has been searched. */
export async function* findMatches(manual: Manual, match: Matcher): AsyncGenerator<[Hit[], number]> {
  const nodes = readingOrder(manual);
  for (let end = 0; end < nodes.length;) {
    const start = end;
    const texts: string[] = [];
    for (let size = 0; size < BATCH_CHARACTERS && end < nodes.length; size += texts.at(-1)!.length)
      texts.push(shownTextOf(manual, nodes[end++]));
    const ranges = await match(texts);
    yield [
      texts.flatMap((text, at) => hitsOf(manual, nodes[start + at], text, ranges[at])),
      end / nodes.length,
    ];
  }
}

/** The line of the first phrase, if the node has them all. */
export function lineOfPhrases(manual: Manual, node: InfoNode, patterns: RegExp[]): number | undefined {
  const text = shownTextOf(manual, node);
  const starts = patterns.map((pattern) => text.search(pattern));
  return starts.includes(-1) ? undefined : lineCounter(text)(starts[0]);
}

function shownTextOf(manual: Manual, node: InfoNode): string {
  return withBareReferences(searchableTextOf(manual, node));
}

function readingOrder(manual: Manual): InfoNode[] {
  return Array.from(manual.outline.walk(), ({ node }) => node);
}

function hitsOf(manual: Manual, node: InfoNode, text: string, ranges: Range[]): Hit[] {
  if (ranges.length === 0) return [];
  const titles = [...manual.outline.ancestorsOf(node), node].map(
    (one) => splitTitle(manual.titleOf(one)).text,
  );
  const lines = text.split('\n');
  const lineAt = lineCounter(text);
  const hits: Hit[] = [];
  for (const [start, end] of ranges) {
    const found = text.slice(start, Math.min(end, start + LONGEST_MARK));
    const line = lineAt(start + Math.max(0, found.search(/\S/)));
    if (hits.at(-1)?.line === line) continue;
    const pattern = phrasePattern(found.replace(/[‘’]/g, ''));
    hits.push({
      kind: 'text',
      label: titles.at(-1)!,
      node: node.name,
      line,
      mark: printable(found.trim().split('\n')[0]),
      ...titlesOf(titles),
      excerpt: excerptAt(lines, line, (shown) => rangesOf(pattern, shown)),
      score: 0,
    });
  }
  return hits;
}
