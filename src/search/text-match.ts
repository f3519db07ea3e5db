// Measures how each node's text fits a query.
import { type Query, termsOf } from './query.ts';
import { inherited, type Likenesses, TermMatches, weighted } from './term-matches.ts';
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
/** Words this close stand side by side. */
const ADJACENT = 2;
/** What that counts for if they were typed in the other order. */
const OUT_OF_ORDER = 0.5;
/** With this many links a node has half of all fame. */
const HALF_FAMOUS = 8;
/** The weight of a word that has only its first letter so far, which would match much of any text. */
const ONE_LETTER = 0.1;

export function matchText(index: TextIndex, query: Query): TextMatch[] {
  const { nodes } = index;
  const { body, vocabulary, ...fields } = index.words;
  const terms = termsOf(query, vocabulary).map((term) =>
    term.isPrefix && /^\w$/.test(term.word)
      ? { ...term, isPrefix: false, weight: term.weight * ONE_LETTER }
      : term,
  );
  const matches = new TermMatches(terms, vocabulary);
  const counts = matches.sums(body);
  const holders = counts.filter((count) => count !== undefined);
  const shares = matches.shares(holders, nodes.length);
  const usualLength = body.ids.length / nodes.length;
  const oftenness = (sums: Likenesses, half: number): number =>
    sums ? weighted(shares, (term) => saturated(sums[term], half)) : 0;
  const mentions = counts.map((count) => oftenness(count, SATURATION));
  const titled = matches.bests(fields.titled);
  const [described, introduced] = [matches.sums(fields.described), matches.sums(fields.introduced)];
  const inTitles = inherited(nodes, titled, 1);

  const found: TextMatch[] = [];
  nodes.forEach(({ parent, links }, node) => {
    const count = counts[node];
    const cited = described[node];
    const above = inTitles(node);
    if (!count && !cited && !titled[node]) return;
    const contextOf = (term: number): number => Math.max(Math.min(cited?.[term] ?? 0, 1), above?.[term] ?? 0);
    const length = 1 - LENGTH_EFFECT + (LENGTH_EFFECT * body.lengthOf(node)) / usualLength;
    found.push({
      node,
      coverage: weighted(shares, (term) => (count?.[term] || contextOf(term) ? 1 : 0)),
      context: weighted(shares, contextOf),
      frequency: oftenness(count, SATURATION * length),
      surroundings:
        (mentions[Math.max(node - 1, 0)] + (mentions[node + 1] ?? 0) + mentions[parent ?? node]) / 3,
      introduced: oftenness(introduced[node], 1),
      cited: oftenness(cited, HALF_FAMOUS),
      fame: saturated(links, HALF_FAMOUS),
      passage: () => bestPassage(body.at(node), matches, shares),
    });
  });
  return found;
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
  const last = terms.map(() => ({ position: -body.length - HALF_NEAR, line: 0, likeness: 0 }));
  const pairs = terms.map(() => 0);
  const best = { line: 1, nearness: 0 };
  let [position, line] = [0, 1];
  const nearnessOf = (term: number): number => {
    const gap = Math.max(0, position - last[term].position - terms.length + 1);
    return last[term].likeness * (1 - saturated(gap, HALF_NEAR));
  };
  const countPair = (term: number, other: number, worth: number): void => {
    if (position - last[other].position > ADJACENT || terms[other].word === terms[term].word) return;
    pairs[term] += worth;
    pairs[other] += worth;
  };

  for (let at = 0; at < body.length; at++) {
    if (body[at] === LINE_END) line++;
    else position++;
    if (slots[body[at]] === 0) continue;
    const here = likenesses[slots[body[at]]];
    for (let term = 0; term < terms.length; term++) {
      if (here[term] === 0) continue;
      last[term].position = position;
      last[term].line = line;
      last[term].likeness = here[term];
      if (term > 0) countPair(term, term - 1, here[term]);
      if (term + 1 < terms.length) countPair(term, term + 1, here[term] * OUT_OF_ORDER);
    }
    const nearness = weighted(shares, nearnessOf);
    if (nearness > best.nearness) {
      best.nearness = nearness;
      best.line = last.some((seen) => seen.line === line - 1) ? line - 1 : line;
    }
  }
  return { ...best, adjacency: weighted(shares, (term) => saturated(pairs[term], SATURATION)) };
}
