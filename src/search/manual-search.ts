import type { Manual, NodeLabel } from '../document/manual.ts';
import { splitTitle } from '../document/title-number.ts';
import type { Pause } from '../entries/entry.ts';
import { EntryTable, entryTableOf } from '../entries/table.ts';
import { excerptsFor } from './excerpt.ts';
import { type Hit, mergeHits, type Results, type SearchRequest, type SearchTools } from './hits.ts';
import { searchLiterally } from './literal-search.ts';
import { NameIndex, namedNodesOf } from './name-index.ts';
import { hitOf, searchNames } from './name-search.ts';
import { parseQuery, termsOf } from './query.ts';
import { TextIndex } from './text-index.ts';
import { searchText } from './text-search.ts';
import { tokensOf } from './words.ts';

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

/** Sphinx numbers its anchors, so that `face` and `add` are among them. */
const SERIAL_ANCHOR = /^[0-9a-f]{1,5}$/;
/** About that of a title that is the query. */
const ANCHOR_SCORE = 6;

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
): AsyncGenerator<Results, void, void> {
  const { kind } = request;
  if (kind === 'text' || kind === 'regex') return yield* searchLiterally(manual, request, tools);
  if (!indices.has(manual)) indices.set(manual, { text: new TextIndex(manual) });
  const built = indices.get(manual)!;

  const isLarge = manual.size > LARGE_MANUAL_BYTES;
  if (!built.names && isLarge && request.query.trim() && kind !== 'index')
    yield {
      hits: await searchTitles(
        manual.nodes.map(({ name }) => ({ node: name, title: name })),
        request,
      ),
      progress: 0,
    };
  const names = (built.names ??= await (built.loading ??= readNames(manual, tools.pause)));
  if (tools.isStopped()) return;

  const byName = (): Results => completed(manual, names, request, searchNames(names, request));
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
  const results = await searchText({ manual, names, text }, request, tools);
  if (!tools.isStopped()) yield completed(manual, names, request, results);
}

async function readNames(manual: Manual, pause: Pause): Promise<NameIndex> {
  return NameIndex.build(await namedNodesOf(manual, pause), await entryTableOf(manual, pause), pause);
}

/** Looks among the nodes' titles alone, for a first answer while the manual is being read. */
export async function searchTitles(titled: NodeLabel[], request: SearchRequest): Promise<Hit[]> {
  const go: Pause = () => undefined;
  const starts = tokensOf(request.query.toLowerCase()).map((token) => token.slice(0, 3));
  const nodes = titled
    .filter(({ title }) => starts.some((start) => title.toLowerCase().includes(start)))
    .map(({ node, title }) => ({ name: node, title: splitTitle(title).text }));
  const { hits, correction } = searchNames(
    await NameIndex.build(nodes, await EntryTable.build([], go), go),
    request,
  );
  // So few words are no ground for calling one misspelt.
  return correction ? [] : hits;
}

/** Adds what only the manual itself has: the anchor that the query names, and excerpts. */
function completed(manual: Manual, names: NameIndex, request: SearchRequest, results: Results): Results {
  const { kind, limit } = request;
  const query = parseQuery(results.correction ?? request.query);
  const anchors = kind === 'index' ? [] : anchorHits(manual, names, request.query.trim());
  const hits = mergeHits([results.hits, anchors], limit);
  return { ...results, hits: excerptsFor(manual, hits, query, termsOf(query, names.vocabulary)) };
}

function anchorHits(manual: Manual, names: NameIndex, name: string): Hit[] {
  const holder = manual.has(name) && !SERIAL_ANCHOR.test(name) ? manual.nodeOf(name) : undefined;
  if (!holder || holder.name === name || names.table.named(name).length > 0) return [];
  const { line = 1 } = manual.find(name);
  return [{ ...hitOf(names, { kind: 'node', node: holder.index, line, score: ANCHOR_SCORE }), label: name }];
}
