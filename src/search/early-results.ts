// What a search reports while it waits for indices to be built or loaded.
import { splitTitle } from '../document/title-number.ts';
import type { Results, Searchable, SearchRequest } from './hits.ts';
import { hitOf, rankIn, rankNodes, type Scope } from './manual-search.ts';
import { parseQuery } from './query.ts';
import type { Ranked } from './ranking.ts';
import type { IndexedNode, SearchIndex } from './search-index.ts';

/** The manuals whose indices are ready, and why the others are not. */
export interface Opened<Manual> {
  indices: Map<Manual, SearchIndex>;
  problems: unknown[];
}

/** The delay before the first progress report, and between later ones. */
const REPORT_MS = { first: 30, later: 200 };
/** With several manuals, partial results are held back this long, since a list that keeps changing is hard to use. */
const PARTIAL_AFTER_MS = 1500;

/**
 * Waits for the manuals' indices, and meanwhile yields the progress with partial results. For a single manual
 * these come from its titles and then its names. For several, `searchIn` searches those that are ready.
 */
export async function* openAll<Manual extends Searchable>(
  manuals: Manual[],
  { query: typed, kind: scope, limit }: SearchRequest & { kind: Scope },
  isStopped: () => boolean,
  searchIn: (ready: Manual[]) => Promise<Results<Manual>>,
): AsyncGenerator<Results<Manual>, Opened<Manual>, void> {
  const query = parseQuery(typed);
  const [started, named, indices] = Array.from({ length: 3 }, () => new Map<Manual, SearchIndex>());
  const problems: unknown[] = [];
  const opening = manuals.map(async (manual) => {
    const index = await manual.index();
    started.set(manual, index);
    await index.names();
    named.set(manual, index);
    if (scope === 'all') await index.text();
    indices.set(manual, index);
  });
  const done = Promise.all(opening.map((each) => each.catch((error: unknown) => problems.push(error))));

  const start = performance.now();
  const hitsOf = (nodes: IndexedNode[], ranked: Ranked[]): Results<Manual>['hits'] =>
    ranked.slice(0, limit).map((result) => ({ manual: manuals[0], hit: hitOf(nodes, result) }));
  async function earlyHits(): Promise<Results<Manual>['hits']> {
    if (manuals.length > 1) return (await searchIn([...indices.keys()])).hits;
    const index = named.get(manuals[0]);
    if (index) return hitsOf(index.nodes, (await rankIn(index, query, 'names', limit)).ranked);
    const contents = scope === 'index' ? [] : ((await manuals[0].contents?.()) ?? []);
    const nodes = contents.map(({ node, title }) => ({ name: node, title: splitTitle(title).text }));
    return hitsOf(nodes, rankNodes(nodes, query.text));
  }

  let [hits, stage]: [Results<Manual>['hits'], number] = [[], -1];
  for (let wait = REPORT_MS.first; !(await settles(done, wait)) && !isStopped(); wait = REPORT_MS.later) {
    const isDue = manuals.length === 1 || performance.now() - start > PARTIAL_AFTER_MS;
    if (query.text && isDue && stage < named.size + indices.size) {
      stage = named.size + indices.size;
      hits = await earlyHits().catch(() => hits);
    }
    const built = [...started.values()].reduce((sum, index) => sum + index.progress(), 0);
    yield { hits, progress: Math.min(built / manuals.length, 0.99), problems };
  }
  return { indices, problems };
}

/** Whether a promise that never rejects is fulfilled in time. */
function settles(promise: Promise<unknown>, ms: number): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, ms, false);
    void promise.then(() => {
      clearTimeout(timer);
      resolve(true);
    });
  });
}
