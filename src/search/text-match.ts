// Measures how each node's text fits a query.
import { type Query, termsOf } from './query.ts';
import { TermMatches, weighted } from './term-matches.ts';
import { LINE_END, type TextIndex } from './text-index.ts';

/** Each measure is from 0 to 1. */
export interface TextMatch {
  node: number;
  /** How much of the query is in the node, in its descriptions or in the titles above it. */
  coverage: number;
  /** The same without the node's own text. */
  context: number;
  /** How often it has the words for its length, as BM25 counts. */
  frequency: number;
  /** How often the nodes round it have them. */
  surroundings: number;
  /** How often they lead up to links to it. */
  introduced: number;
  /** How often links and menus call it by them. */
  cited: number;
  /** How many links lead to it. */
  fame: number;
  /** Takes longer to work out, so only the likely nodes are asked. */
  passage: () => Passage;
}

/** The place in a node where the query's words stand closest together. */
export interface Passage {
  line: number;
  /** How much of the query is there, and how close. */
  nearness: number;
  /** How often the query's words stand side by side in the whole node. */
  adjacency: number;
}

/** BM25's k1 and b. */
const SATURATION = 2;
const LENGTH_EFFECT = 0.6;

/** At this distance in tokens, a word counts half towards a passage. */
const HALF_NEAR = 6;
const ADJACENT = 2;
/** With this many links a node has half of all fame. */
const HALF_FAMOUS = 8;
/** A shorter start of a word matches much of any text. */
const SHORTEST_PREFIX = 2;

export function matchText(index: TextIndex, query: Query): TextMatch[] {
  const { nodes, vocabulary } = index;
  const terms = termsOf(query, vocabulary).map((term) =>
    term.word.length < SHORTEST_PREFIX && /^\w/.test(term.word) ? { ...term, isPrefix: false } : term,
  );
  const matches = new TermMatches(terms, vocabulary);
  const counts = nodes.map(({ body }) => matches.sum(body));
  const holders = terms.map((_, term) => counts.reduce((sum, count) => sum + (count?.[term] ? 1 : 0), 0));
  const shares = matches.shares(holders, nodes.length);
  const usualLength = nodes.reduce((sum, { body }) => sum + body.length, 0) / nodes.length;
  const oftenness = (sums: number[] | undefined, half: number): number =>
    sums ? weighted(shares, (term) => saturated(sums[term], half)) : 0;
  const titled = nodes.map((words) => matches.best(words.titled));
  const inTitles = (node: number | undefined, term: number): number =>
    node === undefined ? 0 : Math.max(titled[node]?.[term] ?? 0, inTitles(nodes[node].parent, term));

  return nodes.flatMap((words, node): TextMatch | [] => {
    const count = counts[node];
    const cited = matches.sum(words.described);
    if (!count && !cited && !titled[node]) return [];
    const context = terms.map((_, term) => Math.max(Math.min(cited?.[term] ?? 0, 1), inTitles(node, term)));
    const length = 1 - LENGTH_EFFECT + (LENGTH_EFFECT * words.body.length) / usualLength;
    const around = [node - 1, node + 1, words.parent ?? node];
    return {
      node,
      coverage: weighted(shares, (term) => (count?.[term] || context[term] ? 1 : 0)),
      context: weighted(shares, (term) => context[term]),
      frequency: oftenness(count, SATURATION * length),
      surroundings:
        around.reduce((sum, other) => sum + oftenness(counts[other], SATURATION), 0) / around.length,
      introduced: oftenness(matches.sum(words.introduced), 1),
      cited: oftenness(cited, HALF_FAMOUS),
      fame: saturated(words.links, HALF_FAMOUS),
      passage: () => bestPassage(words.body, matches, shares),
    };
  });
}

/** Rises from 0 towards 1, and is a half at `half`. */
function saturated(count: number, half: number): number {
  return count / (count + half);
}

function bestPassage(
  body: Uint32Array,
  { terms, slots, likenesses }: TermMatches,
  shares: number[],
): Passage {
  const last = terms.map(() => ({ position: -Infinity, line: 0, likeness: 0 }));
  const pairs = terms.map(() => 0);
  const best = { line: 1, nearness: 0 };
  for (let at = 0, position = 0, line = 1; at < body.length; at++) {
    if (body[at] === LINE_END) line++;
    else position++;
    if (slots[body[at]] === 0) continue;
    const here = likenesses[slots[body[at]]];
    for (let term = 0; term < terms.length; term++) {
      if (here[term] === 0) continue;
      last[term] = { position, line, likeness: here[term] };
      for (const other of [term - 1, term + 1]) {
        if (position - last[other]?.position <= ADJACENT && terms[other].word !== terms[term].word) {
          // The order that was typed counts for more.
          const worth = here[term] * (other < term ? 1 : 0.5);
          pairs[term] += worth;
          pairs[other] += worth;
        }
      }
    }
    const nearness = weighted(shares, (term) => {
      const gap = Math.max(0, position - last[term].position - terms.length + 1);
      return last[term].likeness * (1 - saturated(Math.min(gap, body.length), HALF_NEAR));
    });
    if (nearness > best.nearness) {
      best.nearness = nearness;
      best.line = Math.min(
        ...last.map((seen) => (seen.line >= line - 1 && seen.likeness ? seen.line : line)),
      );
    }
  }
  return { ...best, adjacency: weighted(shares, (term) => saturated(pairs[term], 2)) };
}
