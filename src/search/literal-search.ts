// Finds every match of a phrase or a regular expression, in reading order.
import type { Manual } from '../document/manual.ts';
import { splitTitle } from '../document/title-number.ts';
import type { InfoNode } from '../format/node-table.ts';
import { printable } from '../format/printable.ts';
import { excerptAt } from './excerpt.ts';
import { phrasePattern } from './fold.ts';
import {
  type Hit,
  type Onward,
  type Results,
  type SearchRequest,
  type SearchTools,
  titlesOf,
} from './hits.ts';
import { lineCounter } from './line-counter.ts';
import { shownTextOf } from './node-text.ts';
import { type Range, rangesOf } from './ranges.ts';

/** A node to search, and which of its lines. */
interface Stretch {
  node: InfoNode;
  has: (line: number) => boolean;
}

type Mark = Required<Pick<Hit, 'line' | 'mark'>>;

/** How much text is matched at a time. Sending it to another thread pays only for more. */
const BATCH_CHARACTERS = { here: 50_000, apart: 300_000 };
const LONGEST_MARK = 200;

/** One hit for each line that has a match, from `from` on and round the whole manual. */
export async function* searchLiterally(
  manual: Manual,
  { query, kind, limit, from }: SearchRequest,
  tools: SearchTools,
): AsyncGenerator<Results, void, void> {
  const isEmpty = !(kind === 'regex' ? query : query.trim());
  const pattern = kind === 'regex' ? new RegExp(query, 'gim') : phrasePattern(query);
  const matchApart = kind === 'regex' ? tools.match : undefined;
  const stretches = isEmpty ? [] : stretchesOf(manual, from);
  const hits: Hit[] = [];
  for (let end = 0; end < stretches.length && hits.length < limit; await tools.pause()) {
    const [start, known] = [end, hits.length];
    const texts: string[] = [];
    for (
      let size = 0;
      size < BATCH_CHARACTERS[matchApart ? 'apart' : 'here'] && end < stretches.length;
      size += texts.at(-1)!.length
    )
      texts.push(shownTextOf(manual, stretches[end++].node));
    const ranges = matchApart ? await matchApart(texts) : texts.map((text) => rangesOf(pattern, text));
    if (tools.isStopped()) return;

    texts.forEach((text, at) => {
      const { node, has } = stretches[start + at];
      const marks = marksOf(text, ranges[at]).filter(({ line }) => has(line));
      if (from?.isBackward) marks.reverse();
      hits.push(...hitsOf(manual, node, text, marks.slice(0, limit - hits.length)));
    });
    if (hits.length > known && hits.length < limit && end < stretches.length)
      yield { hits: [...hits], progress: end / stretches.length };
  }
  yield { hits, progress: 1 };
}

/** The node that the search starts in comes first for what lies ahead, and last for the rest. */
function stretchesOf(manual: Manual, from: Onward | undefined): Stretch[] {
  const all = Array.from(manual.outline.walk(), ({ node }): Stretch => ({ node, has: () => true }));
  if (from?.isBackward) all.reverse();
  const node = from && manual.nodeOf(from.node);
  if (!node) return all;
  const at = all.findIndex((stretch) => stretch.node === node);
  const isAhead = (line: number): boolean => (from.isBackward ? line < from.line : line > from.line);
  return [
    { node, has: isAhead },
    ...all.slice(at + 1),
    ...all.slice(0, at),
    { node, has: (line) => !isAhead(line) },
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

/** Such a hit would only lead to a link to the node that is wanted. */
function isInMenuLabel(text: string, at: number): boolean {
  return (
    /\n\* [^:\n]*$/.test(text.slice(Math.max(0, at - LONGEST_MARK), at)) &&
    /^[^\n]*?::/.test(text.slice(at, at + LONGEST_MARK))
  );
}

function hitsOf(manual: Manual, node: InfoNode, text: string, marks: Mark[]): Hit[] {
  if (marks.length === 0) return [];
  const titles = titlesOf(
    [...manual.outline.ancestorsOf(node), node].map((one) => splitTitle(manual.titleOf(one)).text),
  );
  const lines = text.split('\n');
  return marks.map(({ line, mark }) => {
    const pattern = phrasePattern(mark.replace(/[‘’]/g, ''));
    const excerpt = excerptAt(lines, line, (shown) => rangesOf(pattern, shown));
    return { kind: 'text', label: titles.title, node: node.name, line, mark, ...titles, excerpt, score: 0 };
  });
}
