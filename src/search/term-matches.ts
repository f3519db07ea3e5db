import type { Term } from './query.ts';
import type { Vocabulary } from './vocabulary.ts';

/** Which terms each token of a vocabulary matches. */
export class TermMatches {
  readonly terms: Term[];
  /** By token id: its place in `likenesses`, or 0 if it matches nothing. */
  readonly slots: Uint32Array;
  /** For each matching token, its likeness to each term. */
  readonly likenesses: number[][] = [[]];

  constructor(terms: Term[], vocabulary: Vocabulary) {
    this.terms = terms;
    this.slots = new Uint32Array(vocabulary.size);
    terms.forEach(({ word, isPrefix }, term) => {
      for (const [id, likeness] of vocabulary.match(word, isPrefix)) {
        this.slots[id] ||= this.likenesses.push(terms.map(() => 0)) - 1;
        this.likenesses[this.slots[id]][term] = likeness;
      }
    });
  }

  /** For each term, the sum of its likenesses to these tokens. Nothing if none matches. */
  sum(ids: ArrayLike<number>): number[] | undefined {
    return this.gather(ids, (a, b) => a + b);
  }

  /** For each term, its best likeness to these tokens. Nothing if none matches. */
  best(ids: ArrayLike<number>): number[] | undefined {
    return this.gather(ids, Math.max);
  }

  /** Each term's share of the query, given the likenesses of those among `total` texts that hold any. The rarer, the greater. */
  shares(holders: number[][], total: number): number[] {
    const weights = this.terms.map(({ weight }, term) => {
      const count = Math.max(
        holders.reduce((sum, own) => sum + (own[term] > 0 ? 1 : 0), 0),
        1,
      );
      return weight * Math.log(1 + (Math.max(total - count, 0) + 1) / (count + 0.5));
    });
    const whole = weights.reduce((a, b) => a + b, 0);
    return weights.map((weight) => weight / whole);
  }

  private gather(ids: ArrayLike<number>, join: (a: number, b: number) => number): number[] | undefined {
    const { slots, likenesses } = this;
    let found: number[] | undefined;
    for (let at = 0; at < ids.length; at++) {
      if (slots[ids[at]] === 0) continue;
      const likeness = likenesses[slots[ids[at]]];
      found ??= likeness.map(() => 0);
      for (let term = 0; term < likeness.length; term++) found[term] = join(found[term], likeness[term]);
    }
    return found;
  }
}

/** The sum of each term's value, by its share of the query. */
export function weighted(shares: number[], valueOf: (term: number) => number): number {
  let sum = 0;
  for (let term = 0; term < shares.length; term++) sum += shares[term] * valueOf(term);
  return sum;
}

/** Gives each term's best likeness in a node's own title or in one above it, which counts `decay` less for each level. */
export function inherited(
  nodes: { parent?: number }[],
  own: (number[] | undefined)[],
  decay: number,
): (node: number | undefined) => number[] | undefined {
  const known = new Map<number, number[] | undefined>();
  const likenessesOf = (node: number | undefined): number[] | undefined => {
    if (node === undefined) return undefined;
    if (!known.has(node)) {
      const above = likenessesOf(nodes[node].parent);
      const joined = (own[node] ?? above)?.map((_, term) =>
        Math.max(own[node]?.[term] ?? 0, decay * (above?.[term] ?? 0)),
      );
      known.set(node, joined);
    }
    return known.get(node);
  };
  return likenessesOf;
}
