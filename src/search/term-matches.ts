import type { Term } from './query.ts';
import type { TokenLists } from './token-lists.ts';
import type { Vocabulary } from './vocabulary.ts';

/** A number for each term of a query, or nothing if none of them matches. */
export type Likenesses = number[] | undefined;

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

  /** For each list, the sum of its tokens' likenesses to each term. */
  sums(lists: TokenLists): Likenesses[] {
    return this.gather(lists, false);
  }

  /** For each list, its tokens' best likeness to each term. */
  bests(lists: TokenLists): Likenesses[] {
    return this.gather(lists, true);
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

  private gather({ ids, starts }: TokenLists, isBest: boolean): Likenesses[] {
    const { slots, likenesses } = this;
    const lists: Likenesses[] = [];
    for (let list = 1, at = 0; list < starts.length; list++) {
      let found: Likenesses;
      for (const end = starts[list]; at < end; at++) {
        if (slots[ids[at]] === 0) continue;
        const own = likenesses[slots[ids[at]]];
        if (!found) found = own.slice();
        else
          for (let term = 0; term < own.length; term++)
            found[term] = isBest ? Math.max(found[term], own[term]) : found[term] + own[term];
      }
      lists.push(found);
    }
    return lists;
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
  own: Likenesses[],
  decay: number,
): (node: number | undefined) => Likenesses {
  const known = new Map<number, Likenesses>();
  const likenessesOf = (node: number | undefined): Likenesses => {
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
