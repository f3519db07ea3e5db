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
import { type Matcher, type Range, rangesOf } from './results.ts';

const BATCH_CHARACTERS = 300_000;
const LONGEST_MARK = 200;

/** A line that has a phrase, with the part of the phrase that is on it. */
export type PhraseMatch = Required<Pick<Hit, 'node' | 'line' | 'mark'>>;

/**
 * Every match of a phrase, a node at a time, so that the caller can pause between them. It starts with the
 * node `from` and goes round the whole manual. Backwards, the nodes and their matches come in reverse.
 */
export function* findPhrase(
  manual: Manual,
  phrase: string,
  { from, isBackward = false }: { from?: string; isBackward?: boolean } = {},
): Generator<PhraseMatch[]> {
  const nodes = readingOrder(manual);
  if (isBackward) nodes.reverse();
  const start = from === undefined ? 0 : Math.max(0, nodes.indexOf(manual.nodeOf(from)!));
  const pattern = phrasePattern(phrase);
  for (const node of [...nodes.slice(start), ...nodes.slice(0, start)]) {
    const text = shownTextOf(manual, node);
    const matches = matchesOf(node, text, rangesOf(pattern, text, Infinity));
    yield isBackward ? matches.reverse() : matches;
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

/** One for each line. */
function matchesOf(node: InfoNode, text: string, ranges: Range[]): PhraseMatch[] {
  const lineAt = lineCounter(text);
  const matches: PhraseMatch[] = [];
  for (const [start, end] of ranges) {
    const found = text.slice(start, Math.min(end, start + LONGEST_MARK));
    const line = lineAt(start + Math.max(0, found.search(/\S/)));
    if (matches.at(-1)?.line !== line)
      matches.push({ node: node.name, line, mark: printable(found.trim().split('\n')[0]) });
  }
  return matches;
}

/** Such a hit would only lead to a link to the node that is wanted. */
function isInMenuLabel(text: string, at: number): boolean {
  return (
    /\n\* [^:\n]*$/.test(text.slice(Math.max(0, at - LONGEST_MARK), at)) &&
    /^[^\n]*?::/.test(text.slice(at, at + LONGEST_MARK))
  );
}

function hitsOf(manual: Manual, node: InfoNode, text: string, ranges: Range[]): Hit[] {
  if (ranges.length === 0) return [];
  const titles = titlesOf(
    [...manual.outline.ancestorsOf(node), node].map((one) => splitTitle(manual.titleOf(one)).text),
  );
  const lines = text.split('\n');
  return matchesOf(
    node,
    text,
    ranges.filter(([start]) => !isInMenuLabel(text, start)),
  ).map((match) => {
    const pattern = phrasePattern(match.mark.replace(/[‘’]/g, ''));
    const excerpt = excerptAt(lines, match.line, (shown) => rangesOf(pattern, shown));
    return { kind: 'text', label: titles.title, ...match, ...titles, excerpt, score: 0 };
  });
}
