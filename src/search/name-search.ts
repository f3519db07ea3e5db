import { namesOf } from '../entries/entry-names.ts';
import type { Entry } from '../entries/entry.ts';
import type { EntryTable } from '../entries/table.ts';
import { type Hit, type Results, type SearchRequest, titlesOf } from './hits.ts';
import type { NameIndex } from './name-index.ts';
import { corrected, parseQuery, type Query } from './query.ts';
import { rank, rankAsIndex, type Ranked } from './ranking.ts';

/** Any manual that has the words as they were typed comes before one that has others like them. */
const CORRECTION_PENALTY = 0.2;

/** Looks among titles and entries alone, so the hits have no excerpts. */
export function searchNames(names: NameIndex, { query: typed, kind, limit }: SearchRequest): Results {
  const asked = parseQuery(typed);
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
  if (!correction || ranked.length === 0)
    return { hits: ranked.map((result) => hitOf(names, result)), progress: 1 };
  const hits = ranked.map((result) => hitOf(names, { ...result, score: result.score * CORRECTION_PENALTY }));
  return { hits, progress: 1, correction: correction.text };
}

export function hitOf({ nodes, table }: NameIndex, { kind, node, entry, line, score }: Ranked): Hit {
  const trail: string[] = [];
  for (let above: number | undefined = node; above !== undefined; above = nodes[above].parent)
    trail.unshift(nodes[above].title);
  const at = entry && lastingNameOf(entry, table);
  return {
    kind,
    label: entry?.label ?? nodes[node].title,
    node: nodes[node].name,
    line,
    ...(at && { at }),
    ...(entry?.category && { category: entry.category }),
    ...titlesOf(trail),
    excerpt: [],
    score,
  };
}

/** Only the first entry of a name in its node is sure to be where the name leads. */
function lastingNameOf(entry: Entry, table: EntryTable): string | undefined {
  const [name] = namesOf(entry);
  const first = table
    .named(name ?? '')
    .find((other) => other.node === entry.node && namesOf(other)[0] === name);
  return first === entry ? name : undefined;
}
