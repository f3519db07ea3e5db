// Finds every match of a phrase or a regular expression, in reading order.
import { printable } from '../format/printable.ts';
import { excerptAt } from './excerpt.ts';
import type { Hit, Onward, Results, Searchable, SearchRequest, SearchTools } from './hits.ts';
import { lineCounter } from './node-text.ts';
import { placeOf } from './place.ts';
import { phrasePattern } from './query.ts';
import { type Range, rangesOf } from './ranges.ts';
import type { IndexedNode } from './search-index.ts';

/** A node to search, and which of its lines. */
interface Stretch {
  node: number;
  has: (line: number) => boolean;
  /** The search has passed an end of the manual to get here. */
  isWrapped?: boolean;
}

type Mark = Required<Pick<Hit, 'line' | 'mark'>>;

/** How many nodes are loaded and matched at a time. It starts small, since the next match is often near. */
const BATCH_NODES = { first: 4, most: 64 };
const LONGEST_MARK = 200;

/**
 * One hit for each matching line: first in the first manual, starting at `from` and wrapping, and then in the
 * others.
 */
export async function* searchLiterally<Manual extends Searchable>(
  manuals: Manual[],
  { query, kind, limit, from }: SearchRequest,
  tools: SearchTools,
): AsyncGenerator<Results<Manual>, void, void> {
  const isEmpty = !(kind === 'regex' ? query : query.trim());
  const pattern = kind === 'regex' ? new RegExp(query, 'gim') : phrasePattern(query);
  const match =
    (kind === 'regex' && tools.match) || (async (texts) => texts.map((text) => rangesOf(pattern, text)));
  const hits: Results<Manual>['hits'] = [];
  const problems: unknown[] = [];
  // One hit past the limit shows that there are more.
  const isFull = (): boolean => hits.length > limit;

  for (const [done, manual] of isEmpty ? [] : manuals.entries()) {
    if (isFull()) break;
    try {
      const { nodes, textOf } = await manual.index();
      const stretches = stretchesOf(nodes, done === 0 ? from : undefined);
      for (
        let start = 0, size = BATCH_NODES.first;
        start < stretches.length && !isFull();
        await tools.pause()
      ) {
        const batch = stretches.slice(start, start + size);
        const texts = await Promise.all(batch.map(({ node }) => textOf(node)));
        const ranges = await match(texts);
        if (tools.isStopped()) return;
        batch.forEach(({ node, has, isWrapped }, at) => {
          const marks = marksOf(texts[at], ranges[at]).filter(({ line }) => has(line));
          if (from?.isBackward) marks.reverse();
          for (const hit of hitsOf(nodes, node, texts[at], marks.slice(0, limit + 1 - hits.length)))
            hits.push({ manual, hit: isWrapped ? { ...hit, isWrapped } : hit });
        });
        start += size;
        size = Math.min(2 * size, BATCH_NODES.most);
        if (!isFull() && start < stretches.length)
          yield { hits: [...hits], progress: (done + start / stretches.length) / manuals.length, problems };
      }
    } catch (error) {
      // An invalid or too slow pattern ends the whole search.
      if (error instanceof SyntaxError) throw error;
      problems.push(error);
    }
  }
  yield {
    hits: hits.slice(0, limit),
    total: isFull() ? undefined : hits.length,
    progress: 1,
    isComplete: true,
    problems,
  };
}

/** The starting node is searched twice: first from the starting line on, and last up to that line. */
function stretchesOf(nodes: IndexedNode[], from: Onward | undefined): Stretch[] {
  const all = nodes.map((_, node): Stretch => ({ node, has: () => true }));
  if (from?.isBackward) all.reverse();
  const at = all.findIndex(({ node }) => nodes[node].name === from?.node);
  if (!from || at < 0) return all;
  const { node } = all[at];
  const isAhead = (line: number): boolean => (from.isBackward ? line < from.line : line > from.line);
  return [
    { node, has: isAhead },
    ...all.slice(at + 1),
    ...all.slice(0, at).map((stretch) => ({ ...stretch, isWrapped: true })),
    { node, has: (line) => !isAhead(line), isWrapped: true },
  ];
}

/** Each line with a match, and the part of its first match that is on it. */
function marksOf(text: string, ranges: Range[]): Mark[] {
  const lineAt = lineCounter(text);
  const marks: Mark[] = [];
  for (const [start, end] of ranges) {
    const found = text.slice(start, Math.min(end, start + LONGEST_MARK));
    const line = lineAt(start + Math.max(0, found.search(/\S/)));
    if (marks.at(-1)?.line !== line && !isInMenuLabel(text, start))
      marks.push({ line, mark: printable(found.trim().split('\n')[0]) });
  }
  return marks;
}

/** A match in a menu's label is skipped, since it only repeats the title of the node that it links to. */
function isInMenuLabel(text: string, at: number): boolean {
  return (
    /\n\* [^:\n]*$/.test(text.slice(Math.max(0, at - LONGEST_MARK), at)) &&
    /^[^\n]*?::/.test(text.slice(at, at + LONGEST_MARK))
  );
}

function hitsOf(nodes: IndexedNode[], node: number, text: string, marks: Mark[]): Hit[] {
  if (marks.length === 0) return [];
  const place = { node: nodes[node].name, ...placeOf(nodes, node) };
  const lines = text.split('\n');
  return marks.map(({ line, mark }) => {
    const pattern = phrasePattern(mark.replace(/[‘’]/g, ''));
    const excerpt = excerptAt(lines, line, (shown) => rangesOf(pattern, shown));
    return { kind: 'text', label: place.title, line, mark, ...place, excerpt, score: 0 };
  });
}
