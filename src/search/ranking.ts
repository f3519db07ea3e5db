// Weighs what is known of each node's names and text, and orders the results.
import { NODE_START } from '../entries/entry.ts';
import { append } from '../entries/table.ts';
import { LISTED_COVERAGE, type NameMatch } from './name-match.ts';
import type { TextMatches } from './text-match.ts';

/** A result, before it is written out as a hit. */
export interface Ranked {
  node: number;
  score: number;
  /** The title, anchor or entry that it is listed by. Without one it is a passage of the text. */
  match?: Pick<NameMatch, 'named' | 'name'>;
  /** The passage's token. */
  position?: number;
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
const TEXT_MEASURES = [
  'coverage',
  'context',
  'frequency',
  'surroundings',
  'introduced',
  'defined',
  'popularity',
  'substance',
  'precedence',
] as const;
const PASSAGE_MEASURES = ['nearness', 'adjacency', 'earliness'] as const;
/** A node that holds less of the query is a result only if it is among the best `LEAST_NODES`. */
const LEAST_COVERAGE = 0.6;
const LEAST_NODES = 20;
/** For each further result in the same node. */
const REPEAT_PENALTY = 0.85;
/** How many of the best nodes are ranked again by their passages. */
const RERANKED = 60;

/** Every result. Those among the first `limit` that are passages have their position. */
export function rank(names: NameMatch[], text: TextMatches | undefined, limit: number): Ranked[] {
  const namesByNode = new Map<number, NameMatch[]>();
  for (const match of names) append(namesByNode, match.named[0], match);
  const nodes = [...new Set([...namesByNode.keys(), ...(text?.byNode.keys() ?? [])])]
    .map((node) => {
      const [own, inText] = [namesByNode.get(node) ?? [], text?.byNode.get(node)];
      const listed = own.filter(({ coverage }) => coverage >= LISTED_COVERAGE);
      // Of several things with the name that is asked for, the manual itself links most to the likeliest.
      const cited = inText && own.some(({ isExact }) => isExact) ? WEIGHTS.cited * inText.cited : 0;
      return {
        node,
        listed,
        inText,
        score: scoreOfNames(own) + (inText ? weightedSum(inText, TEXT_MEASURES) : 0) + cited,
      };
    })
    .filter(({ listed, inText }) => listed.length > 0 || inText)
    .sort(byScore)
    .filter(
      ({ listed, inText }, at) => at < LEAST_NODES || listed.length > 0 || inText!.coverage >= LEAST_COVERAGE,
    );

  const passages = text?.passagesOf(nodes.slice(0, Math.max(limit, RERANKED)).map(({ node }) => node));
  const results = nodes.flatMap(({ node, listed, score }, at): Ranked[] => {
    const passage = passages?.[at];
    const total = score + (passage && at < RERANKED ? weightedSum(passage, PASSAGE_MEASURES) : 0);
    return listed.length > 0
      ? resultsInNode(listed, total)
      : [{ node, position: passage?.position, score: total }];
  });
  return results.sort(byScore);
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
      const { named, isExact, likeness, exactness } = match;
      return {
        node: named[0],
        match,
        score: isExact ? 3 + Number(named[2] === 'index') : likeness + exactness,
      };
    })
    .sort(byScore)
    .filter(({ node, match }) => seen.size < seen.add(`${node} ${match.named[4]}`).size);
}

function resultsInNode(listed: NameMatch[], total: number): Ranked[] {
  const sorted = listed.map((match) => ({ match, score: scoreOfName(match) })).sort(byScore);
  const title = sorted.find(({ match }) => match.named[2] === 'node')?.match;
  const seen = new Set<number | string>();
  // The signatures of one function are one result, and so are the index entries for one line.
  const distinct = sorted
    .map(({ match, score }) => {
      const [, , kind, , line = 1, , shownKind] = match.named;
      return { match: title && kind === 'index' && !shownKind && line <= NODE_START ? title : match, score };
    })
    .filter(
      ({
        match: {
          named: [, , kind, , line = 1, label = '', shownKind],
        },
      }) => {
        const keys = [line, (shownKind || kind) === 'definition' ? label : line];
        const isNew = !keys.some((key) => seen.has(key));
        for (const key of keys) seen.add(key);
        return isNew;
      },
    );
  return distinct.map(({ match, score }, at) => ({
    node: match.named[0],
    match,
    score: (total - sorted[0].score + score) * REPEAT_PENALTY ** at,
  }));
}

function scoreOfName({ named, likeness, exactness }: NameMatch): number {
  return WEIGHTS[named[2]] * likeness + WEIGHTS.exactness * exactness;
}

/** The best title, the best index entry and the best other entry each count, and the surest exact match. */
function scoreOfNames(matches: NameMatch[]): number {
  const best = { node: 0, index: 0, other: 0, exactness: 0 };
  for (const { named, likeness, exactness } of matches) {
    const kind = named[2];
    const group = kind === 'node' || kind === 'index' ? kind : 'other';
    best[group] = Math.max(best[group], WEIGHTS[kind] * likeness);
    if (named[6]) best.other = Math.max(best.other, WEIGHTS[named[6]] * likeness);
    best.exactness = Math.max(best.exactness, WEIGHTS.exactness * exactness);
  }
  return best.node + best.index + best.other + best.exactness;
}

function weightedSum<Measure extends keyof typeof WEIGHTS>(
  values: Record<Measure, number>,
  measures: readonly Measure[],
): number {
  return measures.reduce((sum, measure) => sum + WEIGHTS[measure] * values[measure], 0);
}

export function byScore(a: { score: number }, b: { score: number }): number {
  return b.score - a.score;
}
