import type { Manual } from '../document/manual.ts';
import type { Pause } from '../entries/entry.ts';
import { EntryTable, entryTableOf } from '../entries/table.ts';
import { printable } from '../format/printable.ts';
import { excerptAt, markerOf } from './excerpt.ts';
import { phrasePattern } from './fold.ts';
import type { Hit } from './hits.ts';
import { findMatches, findPhrase, lineOfPhrases, type Matcher } from './literal-search.ts';
import { NameIndex, namedNodesOf } from './name-index.ts';
import { type Results, resultsOf, searchNames, type SearchRequest } from './name-search.ts';
import { searchableTextOf } from './node-text.ts';
import { corrected, parseQuery, type Query, termsOf } from './query.ts';
import { rank, type Ranked } from './ranking.ts';
import { rangesOf } from './results.ts';
import { TextIndex } from './text-index.ts';
import { matchText } from './text-match.ts';
import { tokensOf } from './words.ts';

export interface SearchTools {
  pause: Pause;
  isStopped: () => boolean;
  /** Runs the query of a `regex` search. By default it runs in this thread. */
  match?: Matcher;
}

/** What searching a manual has built so far. */
interface Indices {
  loading?: Promise<NameIndex>;
  names?: NameIndex;
  text: TextIndex;
}

/** The share of a first search that reading the names takes. */
const NAMES_PROGRESS = 0.3;
const PROGRESS_STEP = 0.1;
/** The name of a node is searched at once, where reading the names would take a noticeable time. */
const LARGE_MANUAL_BYTES = 1_000_000;

const indices = new WeakMap<Manual, Indices>();

/** The final hits of a search that nothing interrupts. */
export async function searchOnce(manual: Manual, request: SearchRequest): Promise<Results> {
  let last: Results = { hits: [], progress: 1 };
  for await (last of searchManual(manual, request, { pause: () => undefined, isStopped: () => false }));
  return last;
}

/**
 * Yields ever better results while it reads the manual: from the names of nodes, then from titles and
 * entries, then from the text. Once that is read it yields once. An empty query only reads.
 */
export async function* searchManual(
  manual: Manual,
  request: SearchRequest,
  tools: SearchTools,
): AsyncGenerator<Results> {
  const { kind = 'all' } = request;
  if (kind === 'regex') return yield* searchPattern(manual, request, tools);
  if (!indices.has(manual)) indices.set(manual, { text: new TextIndex(manual) });
  const built = indices.get(manual)!;

  const isLarge = manual.files.reduce((sum, { bytes }) => sum + bytes.length, 0) > LARGE_MANUAL_BYTES;
  if (!built.names && isLarge && request.query.trim() && (kind === 'all' || kind === 'nodes'))
    yield { hits: await searchNodeNames(manual, request), progress: 0 };
  const names = (built.names ??= await (built.loading ??= readNames(manual, tools.pause)));
  if (tools.isStopped()) return;

  const byName = (): Results => withExcerpts(manual, names, request, searchNames(names, request));
  if (kind === 'nodes' || kind === 'index') return yield byName();
  const { text } = built;
  const early = text.progress < 1 ? byName().hits : [];
  for (let reported = -Infinity; text.progress < 1; await tools.pause()) {
    if (tools.isStopped()) return;
    if (text.progress < reported + PROGRESS_STEP) {
      text.readNextNode();
    } else {
      reported = text.progress;
      yield { hits: early, progress: NAMES_PROGRESS + (1 - NAMES_PROGRESS) * reported };
    }
  }
  const results = await searchText(manual, names, text, request, tools);
  if (!tools.isStopped()) yield results;
}

async function readNames(manual: Manual, pause: Pause): Promise<NameIndex> {
  return NameIndex.build(await namedNodesOf(manual, pause), await entryTableOf(manual, pause), pause);
}

async function searchNodeNames(manual: Manual, request: SearchRequest): Promise<Hit[]> {
  const go: Pause = () => undefined;
  const starts = tokensOf(request.query.toLowerCase()).map((token) => token.slice(0, 3));
  const nodes = manual.nodes
    .filter(({ name }) => starts.some((start) => name.toLowerCase().includes(start)))
    .map(({ name }) => ({ name, title: name }));
  const { hits, correction } = searchNames(
    await NameIndex.build(nodes, await EntryTable.build([], go), go),
    request,
  );
  // So few words are no ground for calling one misspelt.
  return correction ? [] : hits;
}

async function searchText(
  manual: Manual,
  names: NameIndex,
  text: TextIndex,
  request: SearchRequest,
  tools: SearchTools,
): Promise<Results> {
  const { limit, kind } = request;
  const asked = parseQuery(request.query, request.isTyping);
  if (!asked.text) return { hits: [], progress: 1 };
  const isName = names.table.named(asked.text).length > 0;
  const correction = isName ? undefined : corrected(asked, text.vocabulary);
  const query = correction ?? asked;

  const rankedFor = async (phrases: string[]): Promise<Ranked[]> => {
    const named = kind === 'text' ? [] : names.match({ ...query, phrases, literals: [] });
    await tools.pause();
    const texts = matchText(text, query).filter(
      ({ coverage }) => phrases.length === 0 || coverage > ALL_WORDS,
    );
    await tools.pause();
    if (phrases.length === 0) return rank(names.table, named, texts, limit).slice(0, limit);
    return withPhrases(manual, rank(names.table, named, texts, Infinity), phrases, limit, tools);
  };
  let ranked = await rankedFor([...query.phrases, ...query.literals]);
  if (ranked.length === 0 && query.literals.length > 0) ranked = await rankedFor(query.phrases);
  const results = withExcerpts(manual, names, request, resultsOf(names, ranked, correction));

  // Signs alone, such as `=>`, are in no index.
  if (termsOf(query, text.vocabulary).length > 0) return results;
  const hits = [...results.hits];
  for (const [first] of findPhrase(manual, query.text)) {
    if (hits.length >= limit || tools.isStopped()) break;
    if (first && !hits.some(({ node }) => node === first.node)) hits.push(first);
    await tools.pause();
  }
  return { ...results, hits };
}

const ALL_WORDS = 0.999;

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
      result.kind === 'text' ? lineOfPhrases(manual, manual.nodes[result.node], patterns) : result.line;
    if (line !== undefined) kept.push({ ...result, line });
    await tools.pause();
  }
  return kept;
}

function withExcerpts(manual: Manual, names: NameIndex, request: SearchRequest, results: Results): Results {
  const query = parseQuery(results.correction ?? request.query, request.isTyping);
  const marker = markerOf(query, termsOf(query, names.vocabulary));
  const linesByNode = new Map<string, string[]>();
  const hits = results.hits.map((hit): Hit => {
    const node = manual.nodes[names.placeOf(hit.node)];
    if (!linesByNode.has(hit.node)) linesByNode.set(hit.node, searchableTextOf(manual, node).split('\n'));
    const lines = linesByNode.get(hit.node)!;
    // The title is in the hit already.
    const start = Math.max(hit.line, /^([*=.-])\1+$/.test(lines[3] ?? '') ? 5 : 2);
    const excerpt = excerptAt(lines, start, marker, hit.kind !== 'text' || start > hit.line);
    const [range] = hit.kind === 'text' ? marker(lines[hit.line - 1] ?? '') : [];
    return { ...hit, excerpt, ...(range && { mark: printable(lines[hit.line - 1].slice(...range)) }) };
  });
  return { ...results, hits };
}

async function* searchPattern(
  manual: Manual,
  { query, limit }: SearchRequest,
  tools: SearchTools,
): AsyncGenerator<Results> {
  const match: Matcher =
    tools.match ?? (async (texts) => texts.map((text) => rangesOf(new RegExp(query, 'gim'), text)));
  let hits: Hit[] = [];
  for await (const [found, progress] of query ? findMatches(manual, match) : []) {
    if (tools.isStopped()) return;
    hits = [...hits, ...found].slice(0, limit);
    if (hits.length === limit || progress === 1) break;
    if (found.length > 0) yield { hits, progress };
    await tools.pause();
  }
  yield { hits, progress: 1 };
}
