// Measures how each node's text fits a query, from the postings of its words.
import { append } from '../format/append.ts';
import { inherited, type NameMatches } from './name-match.ts';
import { forEachPosting, ROLE, type SearchIndex, type TextTables, type WordRow } from './search-index.ts';
import { type Matches, rowsOf, sharesOf, type Term, weighted, withoutLastSingles } from './terms.ts';
import { isUnspaced, tokensOf, withoutAccents, wordsOf } from './words.ts';

/** Each is by node, from 0 to 1. */
export interface Measures {
  /** How much of the query is in the node, in its descriptions or in the titles above it. */
  coverage: Float32Array;
  /** The same without the node's own text. */
  context: Float32Array;
  /** BM25's term frequency. */
  frequency: Float32Array;
  /** How often its neighbours and its parent have them. */
  surroundings: Float32Array;
  /** How often the words come just before links to it. */
  introduced: Float32Array;
  /** How often it has them in quoted terms. */
  defined: Float32Array;
  /** How often the words are in the labels of links and menu entries for it. */
  cited: Float32Array;
  /** How many links lead to it. */
  popularity: Float32Array;
  /** How long it is, on a logarithmic scale. */
  substance: Float32Array;
  /** How early in the manual it comes. The basics come before the internals and the appendices. */
  precedence: Float32Array;
}

/** The place in a node where the query's words stand closest together. */
export interface Passage {
  position?: number;
  /** How much of the query is there, and how close. */
  nearness: number;
  /** How often the query's words stand side by side in the whole node. */
  adjacency: number;
  /** How near the start of the node it is. */
  earliness: number;
}

export interface TextMatches {
  /** The nodes that have any of the words. */
  nodes: number[];
  measures: Measures;
  /** Passages are slow to compute, so call this only for the top candidates. */
  passagesOf: (nodes: number[]) => Passage[];
}

type Occurrence = [position: number, term: number, similarity: number];

/** BM25's k1 and b. */
const SATURATION = 1.6;
const LENGTH_EFFECT = 0.65;
/**
 * An exponent on similarity, so that synonyms and inflections count less for frequency and passages than for
 * coverage.
 */
const STRICTNESS = 1.6;
/** At this distance in tokens, a word counts half towards a passage. */
const HALF_NEAR = 6;
/** Words within this many tokens count as adjacent. */
const ADJACENT = 2;
/** The factor for adjacent words in the reverse of the query's order. */
const OUT_OF_ORDER = 0.5;
/** The number of links at which `popularity` and `cited` reach 0.5. */
const HALF_POPULAR = 8;
/** In tokens. A longer node has no more `substance`. */
const LONG_NODE = 3000;
/** The position at which a passage's `earliness` is 0.5. */
const HALF_EARLY = 50;
/** A shorter prefix would match much of any text, so it is taken as a whole word of little weight. */
const SHORTEST_PREFIX = 3;
const SHORT_PREFIX_WEIGHT = 0.3;

/** Starts loading the words' rows at once. The measures also need the titles, which load meanwhile. */
export async function matchText(
  { nodes, stem }: SearchIndex,
  { words, lengths, links }: TextTables,
  allTerms: Term[],
  naming: Promise<NameMatches>,
): Promise<TextMatches> {
  const terms = allTerms.map((term): Term => {
    if (term.isStopWord) return { ...term, weight: 0 };
    const isShort = term.isPrefix && term.word.length < SHORTEST_PREFIX && !isUnspaced(term.word);
    return isShort ? { ...term, isPrefix: false, weight: term.weight * SHORT_PREFIX_WEIGHT } : term;
  });
  const [{ titled }, ...rows] = await Promise.all([
    naming,
    ...terms.map(async (term): Promise<Matches<WordRow>> =>
      term.isStopWord ? new Map() : rowsOf(words, term, stem),
    ),
  ]);
  const tallies = rows.map((matches) => tallyOf(matches, nodes.length));
  const shares = sharesOf(
    terms,
    tallies.map(({ holders }) => holders),
    nodes.length,
  );
  const usualLength = lengths.reduce((a, b) => a + b, 1) / nodes.length;
  const all = (valueOf: (node: number) => number): Float32Array =>
    new Float32Array(nodes.length).map((_, node) => valueOf(node));
  const measures: Measures = {
    ...fieldsOf(
      ['coverage', 'context', 'frequency', 'surroundings', 'introduced', 'defined', 'cited'],
      nodes.length,
    ),
    popularity: all((node) => saturated(links[node], HALF_POPULAR)),
    substance: all((node) => Math.min(1, Math.log1p(lengths[node]) / Math.log(LONG_NODE))),
    precedence: all((node) => 1 - node / nodes.length),
  };
  const hasWords = new Uint8Array(nodes.length);
  tallies.forEach(({ counts, best, described, introduced, defined }, term) => {
    if (terms[term].isStopWord) return;
    const [share, inTitles] = [shares[term], inherited(nodes, titled[term], 1)];
    const mentions = (node: number): number =>
      saturated(counts[Math.min(Math.max(node, 0), nodes.length - 1)], SATURATION);
    for (let node = 0; node < nodes.length; node++) {
      if (counts[node] > 0 || described[node] > 0) hasWords[node] = 1;
      const context = Math.max(Math.min(described[node], 1), inTitles[node]);
      const length = 1 - LENGTH_EFFECT + (LENGTH_EFFECT * lengths[node]) / usualLength;
      measures.coverage[node] += share * Math.max(best[node], context);
      measures.context[node] += share * context;
      measures.frequency[node] += share * saturated(counts[node], SATURATION * length);
      measures.surroundings[node] +=
        (share * (mentions(node - 1) + mentions(node + 1) + mentions(nodes[node].parent ?? node))) / 3;
      measures.introduced[node] += share * saturated(introduced[node], 1);
      measures.defined[node] += share * saturated(defined[node], 1);
      measures.cited[node] += share * saturated(described[node], HALF_POPULAR);
    }
  });

  const passagesOf = (wanted: number[]): Passage[] => {
    const occurrences = new Map(wanted.map((node): [number, Occurrence[]] => [node, []]));
    rows.forEach((matches, term) => {
      for (const [row, similarity] of matches) {
        const worth = similarity ** STRICTNESS;
        forEachPosting(row[3], (node, position) => occurrences.get(node)?.push([position, term, worth]));
      }
    });
    return wanted.map((node) =>
      bestPassage(
        occurrences.get(node)!.sort((a, b) => a[0] - b[0]),
        terms,
        shares,
      ),
    );
  };
  return { nodes: [...nodes.keys()].filter((node) => hasWords[node]), measures, passagesOf };
}

/** By node, where a phrase first occurs. Punctuation is not compared. */
export async function findPhrase(
  { stem }: SearchIndex,
  { words }: TextTables,
  phrase: string,
): Promise<Map<number, number>> {
  const tokens = tokensOf(phrase);
  const kept = new Set(withoutLastSingles(tokens));
  const positions = tokens.map(async (token, offset) => {
    if (!kept.has(token)) return undefined;
    const [word] = wordsOf(token);
    const isCharacter = token.length === 1 && isUnspaced(token);
    const rows = await (isCharacter ? words.startingWith(word) : words.at(stem(word)));
    const starts = new Map<number, number[]>();
    for (const [, other, role, postings] of rows)
      if (role === ROLE.token && (isCharacter || withoutAccents(other) === withoutAccents(word)))
        forEachPosting(postings, (node, position) => append(starts, node, position - offset));
    return starts;
  });
  const [first = [], ...others] = (await Promise.all(positions)).filter((starts) => starts !== undefined);
  const found = new Map<number, number>();
  for (const [node, starts] of first) {
    const sets = others.map((other) => new Set(other.get(node)));
    const start = starts.find((each) => sets.every((set) => set.has(each)));
    if (start !== undefined) found.set(node, start);
  }
  return found;
}

/** A term's occurrences by node, each weighted by its similarity. */
function tallyOf(
  matches: Matches<WordRow>,
  nodeCount: number,
): Record<'counts' | 'best' | 'described' | 'introduced' | 'defined', Float32Array> & { holders: number } {
  const { counts, best, described, introduced, defined } = fieldsOf(
    ['counts', 'best', 'described', 'introduced', 'defined'],
    nodeCount,
  );
  for (const [
    [, , , postings, describedNodes = [], introducedNodes = [], definedNodes = []],
    similarity,
  ] of matches) {
    const worth = similarity ** STRICTNESS;
    forEachPosting(postings, (node) => {
      counts[node] += worth;
      if (similarity > best[node]) best[node] = similarity;
    });
    for (const node of describedNodes) described[node] += similarity;
    for (const node of introducedNodes) introduced[node] += similarity;
    for (const node of definedNodes) defined[node] += similarity;
  }
  return {
    counts,
    best,
    described,
    introduced,
    defined,
    holders: best.reduce((sum, each) => sum + each * each * each, 0),
  };
}

function fieldsOf<Name extends string>(names: Name[], length: number): Record<Name, Float32Array> {
  return Object.fromEntries(names.map((name) => [name, new Float32Array(length)])) as Record<
    Name,
    Float32Array
  >;
}

/** Rises from 0 towards 1, and is 0.5 at `half`. */
function saturated(count: number, half: number): number {
  return count / (count + half);
}

function bestPassage(occurrences: Occurrence[], terms: Term[], shares: number[]): Passage {
  const last = terms.map(() => ({ position: -Infinity, similarity: 0 }));
  const pairs = terms.map(() => 0);
  const telling = [...terms.keys()].filter((term) => !terms[term].isStopWord);
  const best: Pick<Passage, 'position' | 'nearness'> = { nearness: 0 };
  for (const [position, term, similarity] of occurrences) {
    last[term] = { position, similarity };
    const order = telling.indexOf(term);
    for (const [other, worth] of [
      [telling[order - 1], 1],
      [telling[order + 1], OUT_OF_ORDER],
    ]) {
      if (other === undefined || terms[other].word === terms[term].word) continue;
      // The stop words that were typed between the two may stand between them.
      if (position - last[other].position >= ADJACENT + Math.abs(term - other)) continue;
      for (const each of [term, other]) pairs[each] += worth * similarity * last[other].similarity;
    }
    const nearness = weighted(shares, (each) => {
      const gap = Math.max(0, position - last[each].position - terms.length + 1);
      return last[each].similarity && last[each].similarity * (1 - saturated(gap, HALF_NEAR));
    });
    if (nearness > best.nearness) {
      best.nearness = nearness;
      best.position = Math.min(
        ...last.map((seen) => seen.position).filter((seen) => position - seen <= 2 * HALF_NEAR),
      );
    }
  }
  return {
    ...best,
    adjacency: weighted(shares, (term) => saturated(pairs[term], SATURATION)),
    earliness: best.position === undefined ? 0 : 1 - saturated(best.position, HALF_EARLY),
  };
}
