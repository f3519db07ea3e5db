// Combines the scores of each node's names and text, and orders the results.
import { NODE_START } from '../entries/entry.ts';
import { append } from '../format/append.ts';
import { LISTED_COVERAGE, type NameMatch } from './name-match.ts';
import { FIELD, shownKindOf } from './search-index.ts';
import type { Measures, TextMatches } from './text-match.ts';

/** A result, before it is written out as a hit. */
export interface Ranked {
  node: number;
  score: number;
  /** The title, anchor or entry that matched. Without one, the result is a passage of text. */
  match?: Pick<NameMatch, 'named' | 'name'>;
  /** The passage's token. */
  position?: number;
}

export interface Ranking {
  /** The best first, up to the limit. */
  ranked: Ranked[];
  total: number;
}

/** docs/search.md says how these were chosen. */
const WEIGHTS = {
  coverage: 0.35,
  context: 0.3,
  frequency: 1.5,
  surroundings: 0.35,
  introduced: 0.45,
  defined: 0.55,
  cited: 1,
  popularity: 0.15,
  substance: 0.45,
  precedence: 0.4,
  nearness: 1.2,
  adjacency: 0.9,
  earliness: 0.25,
  node: 0.8,
  anchor: 0.3,
  heading: 0.05,
  definition: 0.5,
  option: 0.6,
  term: 0.6,
  index: 1.4,
  exactness: 2,
};
/** A node with less coverage is dropped, unless it is among the best `LEAST_NODES`. */
const LEAST_COVERAGE = 0.6;
const LEAST_NODES = 20;
/** The factor for each further result in the same node. */
const REPEAT_PENALTY = 0.85;
/** How many of the best nodes are ranked again by their passages. */
const RERANKED = 60;
/** The line that stands for a node as a whole. */
const TITLE_ROW = 1;

export function rank(names: NameMatch[], text: TextMatches | undefined, limit: number): Ranking {
  const namesByNode = new Map<number, NameMatch[]>();
  const listedByNode = new Map<number, NameMatch[]>();
  for (const match of names) {
    append(namesByNode, match.named[FIELD.node], match);
    if (match.coverage >= LISTED_COVERAGE) append(listedByNode, match.named[FIELD.node], match);
  }
  const { cited, ...measures } = text?.measures ?? {};
  const weighed = Object.entries<Float32Array>(measures).map(([name, values]) => ({
    weight: WEIGHTS[name as keyof Measures],
    values,
  }));
  const scoreOf = (node: number): number => {
    const own = namesByNode.get(node);
    // Of several exact matches, the one that the manual links to most is the likeliest.
    let score = own
      ? scoreOfNames(own) + (cited && own.some(({ isExact }) => isExact) ? WEIGHTS.cited * cited[node] : 0)
      : 0;
    for (const { weight, values } of weighed) score += weight * values[node];
    return score;
  };
  const nodes = [...listedByNode.keys(), ...(text?.nodes.filter((node) => !listedByNode.has(node)) ?? [])]
    .map((node) => ({ node, score: scoreOf(node) }))
    .sort(byScore)
    .filter(
      ({ node }, at) =>
        at < LEAST_NODES || listedByNode.has(node) || text!.measures.coverage[node] >= LEAST_COVERAGE,
    );

  const likeliest = nodes.slice(0, Math.max(limit, RERANKED));
  const passages = text?.passagesOf(likeliest.map(({ node }) => node));
  const results = likeliest.flatMap(({ node, score }, at): Ranked[] => {
    const { position, nearness = 0, adjacency = 0, earliness = 0 } = passages?.[at] ?? {};
    const bonus = WEIGHTS.nearness * nearness + WEIGHTS.adjacency * adjacency + WEIGHTS.earliness * earliness;
    const [listed, total] = [listedByNode.get(node), score + (at < RERANKED ? bonus : 0)];
    return listed ? resultsInNode(listed, total) : [{ node, position, score: total }];
  });
  let total = nodes.length;
  for (const listed of listedByNode.values()) if (listed.length > 1) total += rowsOf(listed).size - 1;
  return { ranked: results.sort(byScore).slice(0, limit), total };
}

/** As Info's `i` orders them: exact matches as the index has them, and then the rest. Each place comes once. */
export function rankAsIndex(names: NameMatch[]): Ranked[] {
  const seen = new Set<string>();
  return names
    .filter(
      ({ named: [, , kind], coverage }) =>
        !['node', 'anchor', 'heading'].includes(kind) && coverage >= LISTED_COVERAGE,
    )
    .map((match) => {
      const { named, isExact, similarity, exactness } = match;
      return {
        node: named[FIELD.node],
        match,
        score: isExact ? 3 + Number(named[FIELD.kind] === 'index') : similarity + exactness,
      };
    })
    .sort(byScore)
    .filter(({ node, match }) => seen.size < seen.add(`${node} ${match.named[FIELD.line]}`).size);
}

function resultsInNode(listed: NameMatch[], total: number): Ranked[] {
  const title = listed.find(({ named }) => named[FIELD.kind] === 'node');
  const sorted = Array.from(rowsOf(listed), ([row, matches]) => {
    const [best] = matches.map((match) => ({ match, score: scoreOfName(match) })).sort(byScore);
    return { match: row === TITLE_ROW && title ? title : best.match, score: best.score };
  }).sort(byScore);
  return sorted.map(({ match, score }, at) => ({
    node: match.named[FIELD.node],
    match,
    score: (total - sorted[0].score + score) * REPEAT_PENALTY ** at,
  }));
}

/**
 * Groups a node's matches into results: one for a function's signatures, one for each line, and one for the
 * whole node.
 */
function rowsOf(listed: NameMatch[]): Map<number | string, NameMatch[]> {
  const definitions = new Map<number | undefined, string | undefined>();
  for (const { named } of listed)
    if (shownKindOf(named) === 'definition') definitions.set(named[FIELD.line], named[FIELD.label]);
  const rows = new Map<number | string, NameMatch[]>();
  for (const match of listed) {
    const [, , kind, , line = TITLE_ROW, , shownKind] = match.named;
    const isForNode = kind === 'index' && !shownKind && line <= NODE_START;
    append(rows, definitions.get(line) ?? (isForNode ? TITLE_ROW : line), match);
  }
  return rows;
}

function scoreOfName({ named, similarity, exactness }: NameMatch): number {
  return WEIGHTS[named[FIELD.kind]] * similarity + WEIGHTS.exactness * exactness;
}

/** Sums the best score among titles, among index entries, among other entries, and among exact matches. */
function scoreOfNames(matches: NameMatch[]): number {
  const best = { node: 0, index: 0, other: 0, exactness: 0 };
  for (const { named, similarity, exactness } of matches) {
    const kind = named[FIELD.kind];
    const group = kind === 'node' || kind === 'index' ? kind : 'other';
    best[group] = Math.max(best[group], WEIGHTS[kind] * similarity);
    const shownKind = named[FIELD.shownKind];
    if (shownKind) best.other = Math.max(best.other, WEIGHTS[shownKind] * similarity);
    best.exactness = Math.max(best.exactness, WEIGHTS.exactness * exactness);
  }
  return best.node + best.index + best.other + best.exactness;
}

export function byScore(a: { score: number }, b: { score: number }): number {
  return b.score - a.score;
}
