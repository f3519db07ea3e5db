import type { ManualRef, Search } from '../address/site-address.ts';
import type { Manual } from '../document/manual.ts';
import { messageOf } from '../format/errors.ts';
import { ManualIndex, type Matcher, type Pause } from '../search/manual-index.ts';
import { NameList } from '../search/names.ts';
import type { NameHit, TextHit } from '../search/results.ts';
import type { Library } from './library.ts';
import type { ManualList } from './manual-list.ts';

export type Hit = (NameHit | TextHit) & { ref: ManualRef; manual: string };

export interface Results {
  nodes: Hit[];
  terms: Hit[];
  text: Hit[];
  /** How many manuals have been searched, of how many. */
  done: number;
  total: number;
  problems: string[];
}

export interface SearchRequest extends Search {
  /** The manual being read. */
  current?: ManualRef;
  /** The most hits in a group. */
  limit: number;
}

interface SearchTools {
  pause: Pause;
  match: Matcher;
  signal: AbortSignal;
}

const LONGEST_QUERY = 200;
const indices = new WeakMap<Manual, Promise<ManualIndex>>();

/** Yields ever fuller results: for each manual its names first, then its text. */
export async function* search(
  library: Library,
  request: SearchRequest,
  tools: SearchTools,
): AsyncGenerator<Results> {
  const { kind, limit, current } = request;
  const query = request.query.slice(0, LONGEST_QUERY);
  const list = await library.list();
  const here = current && list.find(current);
  const others = request.everywhere || !here ? list.manuals.filter((manual) => manual !== here) : [];
  // With nothing typed yet, the manual at hand is made ready.
  const manuals = [...(here ? [here] : []), ...(query.trim() ? others : [])];
  const results: Results = { nodes: [], terms: [], text: [], done: 0, total: manuals.length, problems: [] };
  const findsNodes = kind === 'all' || kind === 'nodes';
  if (others.length > 0 && findsNodes) results.nodes = findInDirectory(list, query, limit);
  if (results.nodes.length > 0 || manuals.length === 0) yield results;

  for (const listed of manuals) {
    const place = { ref: listed.ref, manual: listed.summary.name };
    const merge = (known: Hit[], found: NameHit[]): Hit[] =>
      best([...known, ...found.map((hit) => ({ ...hit, ...place }))], limit);
    try {
      const index = await indexOf(await library.using(listed.ref, (manual) => manual.whole()), tools.pause);
      if (tools.signal.aborted) return;
      if (findsNodes) results.nodes = merge(results.nodes, index.findNodes(query, limit));
      if (kind === 'all' || kind === 'index')
        results.terms = merge(results.terms, index.terms.find(query, limit));

      if (query.trim() && kind !== 'nodes' && kind !== 'index') {
        if (kind === 'all') yield results;
        // Every manual gets a share of the list.
        const share = manuals.length > 1 ? Math.ceil(limit / 5) : limit;
        const room = Math.min(results.text.length + share, 5 * limit);
        for await (const hits of kind === 'regex'
          ? index.findMatches(tools.match)
          : index.findPhrase(query)) {
          const isFirst = results.text.length === 0 && hits.length > 0;
          results.text = [...results.text, ...hits.map((hit) => ({ ...hit, ...place }))].slice(0, room);
          if (isFirst) yield results;
          await tools.pause();
          if (tools.signal.aborted) return;
          if (results.text.length >= room) break;
        }
      }
    } catch (error) {
      results.problems.push(messageOf(error));
      // A pattern that is wrong or too slow for one manual is so for all.
      if (error instanceof SyntaxError) {
        yield { ...results, done: results.total };
        return;
      }
    }
    results.done++;
    yield results;
  }
}

function indexOf(manual: Manual, pause: Pause): Promise<ManualIndex> {
  if (!indices.has(manual)) indices.set(manual, ManualIndex.build(manual, pause));
  return indices.get(manual)!;
}

/** The directory is at hand before any manual is. */
function findInDirectory(list: ManualList, query: string, limit: number): Hit[] {
  const names = new NameList<Omit<NameHit, 'rank'> & { ref: ManualRef; manual: string }>();
  for (const { label, node, description, listed } of list.entries()) {
    if (listed)
      names.add({
        kind: 'node',
        label,
        node,
        note: description,
        ref: listed.ref,
        manual: listed.summary.name,
      });
  }
  return best(names.find(query, limit), limit);
}

function best(hits: Hit[], limit: number): Hit[] {
  const seen = new Set<string>();
  const rankOf = (hit: Hit): number => ('rank' in hit ? hit.rank : 0);
  // An index entry usually stands on the line below the definition that it was made for.
  const identityOf = ({ kind, manual, node, label, line = 0 }: Hit, shift = 0): string =>
    JSON.stringify(kind === 'node' ? [manual, node] : [manual, node, label, line - shift]);
  const sorted = hits.sort(
    (a, b) => rankOf(a) - rankOf(b) || Number(b.kind === 'definition') - Number(a.kind === 'definition'),
  );
  const distinct = sorted.filter((hit) => {
    const isRepeat = [0, 1, 2].some((shift) => seen.has(identityOf(hit, shift)));
    seen.add(identityOf(hit));
    return !isRepeat;
  });
  return distinct.slice(0, limit);
}
