import { namesOf } from '../entries/entry-names.ts';
import type { Entry } from '../entries/entry.ts';
import type { EntryTable } from '../entries/table.ts';
import { type Hit, titlesOf } from './hits.ts';
import type { NameIndex } from './name-index.ts';
import { corrected, parseQuery, type Query } from './query.ts';
import { rank, rankAsIndex, type Ranked } from './ranking.ts';

export interface SearchRequest {
  query: string;
  /** By default `all`. */
  kind?: 'all' | 'nodes' | 'index' | 'text' | 'regex';
  /** The most hits. */
  limit: number;
  /** The last word may be unfinished. */
  isTyping?: boolean;
}

export interface Results {
  /** The best first. */
  hits: Hit[];
  /** From 0 to 1. At 1 the hits are final. */
  progress: number;
  /** What was searched for instead, if the query seems misspelt. */
  correction?: string;
}

/** Any manual that has the words as they were typed comes before one that has others like them. */
export const CORRECTION_PENALTY = 0.2;

/** Looks among titles and entries alone, so the hits have no excerpts. */
export function searchNames(
  names: NameIndex,
  { query: typed, kind, limit, isTyping }: SearchRequest,
): Results {
  const asked = parseQuery(typed, isTyping);
  if (!asked.text || kind === 'text' || kind === 'regex') return { hits: [], progress: 1 };
  const rankedFor = (query: Query): Ranked[] => {
    const matches = names.match(query).filter(({ entry }) => kind !== 'nodes' || !entry);
    return kind === 'index' ? rankAsIndex(names.table, matches) : rank(names.table, matches, [], limit);
  };
  const found = rankedFor(asked);
  const correction = found.length === 0 ? corrected(asked, names.vocabulary) : undefined;
  return resultsOf(names, (correction ? rankedFor(correction) : found).slice(0, limit), correction);
}

export function resultsOf(names: NameIndex, ranked: Ranked[], correction?: Query): Results {
  const hits = ranked.map(({ kind, node, entry, line, score }): Hit => {
    const trail: string[] = [];
    for (let at: number | undefined = node; at !== undefined; at = names.nodes[at].parent)
      trail.unshift(names.nodes[at].title);
    const at = entry && lastingNameOf(entry, names.table);
    return {
      kind: entry?.kind ?? (kind === 'node' ? 'node' : 'text'),
      label: entry?.label ?? trail.at(-1)!,
      node: names.nodes[node].name,
      line,
      ...(at && { at }),
      ...(entry?.category && { category: entry.category }),
      ...titlesOf(trail),
      excerpt: [],
      score: correction ? score * CORRECTION_PENALTY : score,
    };
  });
  return { hits, progress: 1, ...(correction && hits.length > 0 && { correction: correction.text }) };
}

/** Only the first entry of a name in its node is sure to be where the name leads. */
function lastingNameOf(entry: Entry, table: EntryTable): string | undefined {
  const [name] = namesOf(entry);
  const first = table
    .named(name ?? '')
    .find((other) => other.node === entry.node && namesOf(other)[0] === name);
  return first === entry ? name : undefined;
}
