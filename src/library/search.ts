import type { ManualRef, Search } from '../address/site-address.ts';
import { messageOf } from '../format/errors.ts';
import { fold } from '../search/fold.ts';
import { type Hit, mergeHits, type Onward, type SearchTools } from '../search/hits.ts';
import type { Library } from './library.ts';
import type { ManualList } from './manual-list.ts';

export type ManualHit = Hit & { ref: ManualRef; manual: string };

export interface Results {
  /** The best first, or for a phrase or a pattern in reading order. */
  hits: ManualHit[];
  /** How many manuals have been searched, with the share of the one at hand, and of how many. */
  done: number;
  total: number;
  /** What was searched for instead, if the query seems misspelt. */
  correction?: string;
  problems: string[];
}

export interface SearchRequest extends Search {
  /** The manual being read. */
  current?: ManualRef;
  /** Where in it a search for a phrase or a pattern starts. */
  from?: Onward;
  limit: number;
}

const LONGEST_QUERY = 200;
/** Above any hit's: a name in the directory is the manual or command that was meant. */
const DIRECTORY_SCORE = 100;

/** Yields ever better results, a manual at a time. */
export async function* search(
  library: Library,
  request: SearchRequest,
  tools: SearchTools,
): AsyncGenerator<Results> {
  const { kind, limit, current } = request;
  const query = request.query.slice(0, LONGEST_QUERY);
  const list = await library.list();
  const here = current && list.find(current);
  const isEverywhere = request.everywhere || !here;
  // With nothing typed yet, the manual at hand is made ready.
  const others =
    isEverywhere && query.trim() ? list.manuals.filter((each) => each !== here && !each.hosted?.isCopy) : [];
  const manuals = here ? [here, ...others] : others;
  const inDirectory =
    others.length > 0 && (kind === 'all' || kind === 'nodes') ? findInDirectory(list, query) : [];
  let results: Results = { hits: inDirectory, done: 0, total: manuals.length, problems: [] };
  if (inDirectory.length > 0 || manuals.length === 0) yield results;

  for (const [done, listed] of manuals.entries()) {
    const earlier = results.hits;
    const asked = { ...request, query, from: listed === here ? request.from : undefined };
    try {
      const reader = await library.using(listed.ref, async (opened) => opened);
      for await (const { hits, progress, correction } of reader.search(asked, tools)) {
        const own = hits.map((hit) => ({ ...hit, ref: listed.ref, manual: listed.summary.name }));
        const merged = mergeHits(
          [earlier, own.filter((hit) => !inDirectory.some((other) => isSameNode(hit, other)))],
          limit,
        );
        const isBest = own.length > 0 && merged[0] === own[0];
        yield (results = { ...results, hits: merged, done: done + progress, ...(isBest && { correction }) });
      }
    } catch (error) {
      // A file may be gone because the site has a new deployment, which the catalog then tells.
      void library.refresh();
      // A pattern that is wrong or too slow for one manual is so for all.
      const isOver = error instanceof SyntaxError;
      yield (results = {
        ...results,
        done: isOver ? results.total : done + 1,
        problems: [...results.problems, messageOf(error)],
      });
      if (isOver) return;
    }
    if (tools.isStopped()) return;
  }
}

/** The directory is at hand before any manual is. */
function findInDirectory(list: ManualList, query: string): ManualHit[] {
  const hits = list.entries().flatMap(({ label, node, description, listed }): ManualHit[] => {
    if (!listed || fold(label) !== fold(query)) return [];
    const place = { ref: listed.ref, manual: listed.summary.name, node, line: 1 };
    return [{ kind: 'node', label, title: label, excerpt: [description], score: DIRECTORY_SCORE, ...place }];
  });
  return hits.filter((hit, index) => hits.findIndex((other) => isSameNode(hit, other)) === index);
}

function isSameNode(a: ManualHit, b: ManualHit): boolean {
  return a.manual === b.manual && a.node === b.node && a.line === b.line;
}
