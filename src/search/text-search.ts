import type { Manual } from '../document/manual.ts';
import { phrasePattern } from './fold.ts';
import type { Results, SearchRequest, SearchTools } from './hits.ts';
import { lineCounter } from './line-counter.ts';
import type { NameIndex } from './name-index.ts';
import { resultsOf } from './name-search.ts';
import { shownTextOf } from './node-text.ts';
import { corrected, parseQuery, termsOf } from './query.ts';
import { rank, type Ranked } from './ranking.ts';
import type { TextIndex } from './text-index.ts';
import { matchText } from './text-match.ts';

/** A coverage of 1, but for rounding. */
const ALL_WORDS = 0.999;

/** Ranks by names and text together, once both are read. */
export async function searchText(
  { manual, names, text }: { manual: Manual; names: NameIndex; text: TextIndex },
  { query: typed, limit }: SearchRequest,
  tools: SearchTools,
): Promise<Results> {
  const asked = parseQuery(typed);
  if (!asked.text) return { hits: [], progress: 1 };
  const correction =
    names.table.named(asked.text).length > 0 ? undefined : corrected(asked, text.words.vocabulary);
  const query = correction ?? asked;

  const rankedWith = async (phrases: string[]): Promise<Ranked[]> => {
    const named = names.match({ ...query, phrases, literals: [] });
    await tools.pause();
    // A letter or two say little about a text. They only help to choose among the things of that name.
    const isStart = named.length > 0 && query.isUnfinished && /^\w{1,2}$/.test(query.text);
    const exact = new Set(named.filter(({ isExact }) => isExact).map(({ node }) => node));
    const texts = matchText(text, isStart ? { ...query, isUnfinished: false } : query).filter(
      ({ node, coverage }) => (!isStart || exact.has(node)) && (phrases.length === 0 || coverage > ALL_WORDS),
    );
    await tools.pause();
    const ranked = rank(names.table, named, texts, phrases.length > 0 ? Infinity : limit);
    return phrases.length > 0 ? withPhrases(manual, ranked, phrases, limit, tools) : ranked;
  };
  let ranked = await rankedWith([...query.phrases, ...query.literals]);
  if (ranked.length === 0 && query.literals.length > 0) ranked = await rankedWith(query.phrases);

  // Signs alone, such as `=>`, are in no index, so every other node may have them.
  if (termsOf(query, text.words.vocabulary).length === 0) {
    const listed = new Set(ranked.map(({ node }) => node));
    const others = manual.nodes
      .filter(({ index }) => !listed.has(index))
      .map(({ index }): Ranked => ({ kind: 'text', node: index, line: 1, score: 0 }));
    ranked = await withPhrases(manual, [...ranked, ...others], [query.text], limit, tools);
  }
  return resultsOf(names, ranked.slice(0, limit), correction);
}

/** Keeps the text results that have the phrases, and moves each to its phrase. */
async function withPhrases(
  manual: Manual,
  ranked: Ranked[],
  phrases: string[],
  limit: number,
  tools: SearchTools,
): Promise<Ranked[]> {
  const patterns = phrases.map(phrasePattern);
  const kept: Ranked[] = [];
  for (const result of ranked) {
    if (kept.length === limit || tools.isStopped()) break;
    const line =
      result.kind === 'text'
        ? lineOfPhrases(shownTextOf(manual, manual.nodes[result.node]), patterns)
        : result.line;
    if (line !== undefined) kept.push({ ...result, line });
    await tools.pause();
  }
  return kept;
}

/** The line of the first phrase, if the text has them all. */
function lineOfPhrases(text: string, patterns: RegExp[]): number | undefined {
  const starts = patterns.map((pattern) => text.search(pattern));
  return starts.includes(-1) ? undefined : lineCounter(text)(starts[0]);
}
