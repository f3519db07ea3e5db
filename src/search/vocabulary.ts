import { distance } from 'fastest-levenshtein';
import { stemmer } from 'stemmer';
import { detached } from '../entries/scan.ts';
import { append } from '../entries/table.ts';
import { isAbbreviation } from './names.ts';
import { wordsOf } from './words.ts';

/** How well a word of the manual stands for the one that was asked for. */
const LIKENESS = { same: 1, inflected: 0.9, begun: 0.75, inside: 0.5 };
/** For `file` in `find-file`. */
const AS_PART = 0.8;
const SHORTEST_INSIDE = 3;
const SHORTEST_MISSPELT = 4;
const SHORTEST_TWICE_MISSPELT = 8;

export function stemOf(word: string): string {
  return /^[a-z]{3,}$/.test(word) ? stemmer(word) : word;
}

/** Numbers the tokens of some text, and finds those that hold a word. */
export class Vocabulary {
  private readonly ids = new Map<string, number>();
  private readonly counts: number[] = [];
  /** The tokens that hold each word. Where it is only a part of one, the id is negative. */
  private readonly holders = new Map<string, number[]>();
  private readonly inflections = new Map<string, string[]>();

  /** Ids start at 1. */
  get size(): number {
    return this.ids.size + 1;
  }

  idOf(token: string): number {
    const id = this.ids.get(token) ?? this.add(detached(token));
    this.counts[id - 1]++;
    return id;
  }

  /** The ids of the tokens that match a word, each with its likeness from 0 to 1. */
  match(word: string, isPrefix: boolean): Map<number, number> {
    const found = new Map<number, number>();
    for (const [other, likeness] of this.wordsLike(word, isPrefix)) {
      for (const holder of this.holders.get(other)!) {
        const id = Math.abs(holder);
        found.set(id, Math.max(found.get(id) ?? 0, holder < 0 ? likeness * AS_PART : likeness));
      }
    }
    return found;
  }

  knows(word: string, isPrefix: boolean): boolean {
    return this.holders.has(word) || this.wordsLike(word, isPrefix).length > 0;
  }

  /** The commonest word that a slip of the fingers would turn into this one, or that it abbreviates. */
  correct(word: string): string | undefined {
    if (word.length < SHORTEST_MISSPELT || /^\d/.test(word)) return undefined;
    const words = [...this.holders.keys()];
    const near = words.filter(
      (other) => Math.abs(other.length - word.length) <= 2 && distance(word, other) <= 2,
    );
    const sorted = (text: string): string => [...text].sort().join('');
    const letters = [...word];
    const guesses = [
      () => near.filter((other) => distance(word, other) === 1 || sorted(other) === sorted(word)),
      () => (word.length >= SHORTEST_TWICE_MISSPELT ? near : []),
      () =>
        words.filter(
          (other) => other[0] === word[0] && /\w[-_.]\w/.test(other) && isAbbreviation(letters, other),
        ),
    ];
    for (const guess of guesses) {
      const [best] = guess().sort((a, b) => this.countOf(b) - this.countOf(a));
      if (best) return best;
    }
    return undefined;
  }

  private wordsLike(word: string, isPrefix: boolean): [string, number][] {
    const like = (this.inflections.get(stemOf(word)) ?? []).map((other): [string, number] => [
      other,
      other === word ? LIKENESS.same : LIKENESS.inflected,
    ]);
    if (isPrefix)
      for (const other of this.holders.keys()) if (other.startsWith(word)) like.push([other, LIKENESS.begun]);
    if (like.length === 0 && word.length >= SHORTEST_INSIDE && !word.startsWith('-'))
      for (const other of this.holders.keys()) if (other.includes(word)) like.push([other, LIKENESS.inside]);
    return like;
  }

  private countOf(word: string): number {
    return this.holders.get(word)!.reduce((sum, holder) => sum + this.counts[Math.abs(holder) - 1], 0);
  }

  private add(token: string): number {
    const id = this.counts.push(0);
    this.ids.set(token, id);
    wordsOf(token).forEach((word, index) => {
      if (!this.holders.has(word)) append(this.inflections, stemOf(word), word);
      append(this.holders, word, index === 0 ? id : -id);
    });
    return id;
  }
}
