import { distance } from 'fastest-levenshtein';
import { stemmer } from 'stemmer';
import { detached } from '../format/detached.ts';
import { append } from '../entries/table.ts';
import { isAbbreviation } from './names.ts';
import { wordsOf } from './words.ts';

type Line = [word: string, holder: number];

/** How well a word of the manual stands for the one that was asked for. */
const LIKENESS = { same: 1, inflected: 0.9, begun: 0.75, related: 0.5, inside: 0.6 };
/** For `file` in `find-file`. */
const AS_PART = 0.8;
/** `create` and `creation` have different stems, of which one starts the other. */
const SHORTEST_RELATED = 4;
const SHORTEST_INFLECTED = 3;
const SHORTEST_INSIDE = 3;
const SHORTEST_MISSPELT = 4;
const SHORTEST_TWICE_MISSPELT = 8;

export function stemOf(word: string): string {
  return word.length >= SHORTEST_INFLECTED && /^[a-z]+$/.test(word) ? stemmer(word) : word;
}

/** Numbers the tokens of some text, from 1 up. */
export class TokenCounter {
  private readonly ids = new Map<string, number>();
  private readonly shelves = new Map<string, string[]>();
  private readonly counts = [0];

  idOf(token: string): number {
    const id = this.ids.get(token) ?? this.add(detached(token));
    this.counts[id]++;
    return id;
  }

  finish(): Vocabulary {
    const shelves = new Map(Array.from(this.shelves, ([initial, lines]) => [initial, lines.join('')]));
    this.ids.clear();
    this.shelves.clear();
    return new Vocabulary(shelves, this.counts);
  }

  private add(token: string): number {
    const id = this.counts.push(0) - 1;
    this.ids.set(token, id);
    wordsOf(token).forEach((word, index) =>
      append(this.shelves, word[0], `\n${word} ${index === 0 ? id : -id}`),
    );
    return id;
  }
}

/**
 * Finds the tokens that hold a word. The words of each initial are one string, which takes a fraction of
 * the memory that maps would. Each line has a word and a token's id, negative if the word is only a part.
 */
export class Vocabulary {
  private readonly shelves: Map<string, string>;
  /** How often each token occurs. */
  private readonly counts: number[];

  constructor(shelves: Map<string, string>, counts: number[]) {
    this.shelves = shelves;
    this.counts = counts;
  }

  get size(): number {
    return this.counts.length;
  }

  /** The ids of the tokens that match a word, each with its likeness from 0 to 1. */
  match(word: string, isPrefix: boolean): Map<number, number> {
    const found = new Map<number, number>();
    const add = (holder: number, likeness: number): void => {
      const id = Math.abs(holder);
      if (likeness > 0)
        found.set(id, Math.max(found.get(id) ?? 0, holder < 0 ? likeness * AS_PART : likeness));
    };
    const stem = stemOf(word);
    const likenessOf = remembered((other) => likenessBetween(word, stem, other, isPrefix));
    const start =
      word.length < SHORTEST_INFLECTED && !isPrefix ? `${word} ` : rootOf(stem).slice(0, SHORTEST_RELATED);
    for (const [other, holder] of this.startingWith(start)) add(holder, likenessOf(other));
    if (found.size === 0 && mayBeInside(word))
      for (const [, holder] of this.holding(word)) add(holder, LIKENESS.inside);
    return found;
  }

  /** A word that is only related to others may well be misspelt. */
  knows(word: string, isPrefix: boolean): boolean {
    if (this.shelves.get(word[0])?.includes(isPrefix ? `\n${word}` : `\n${word} `)) return true;
    const stem = stemOf(word);
    const isInflected = this.startingWith(rootOf(stem)).some(([other]) => stemOf(other) === stem);
    return isInflected || (mayBeInside(word) && this.holding(word).length > 0);
  }

  /** The commonest word that a slip of the fingers would turn into this one, or else that it abbreviates. */
  correct(word: string): string | undefined {
    if (word.length < SHORTEST_MISSPELT || /^\d/.test(word)) return undefined;
    // One slip leaves the first letter or the last two as they were.
    const candidates = [
      ...this.startingWith(word[0]),
      ...this.holding(`${word.slice(-2)} `).filter(([other]) => other[0] !== word[0]),
    ];
    const guesses = new Map<string, { slips: number; count: number }>();
    for (const [other, holder] of candidates) {
      const slips = slipsBetween(word, other);
      if (slips)
        guesses.set(other, {
          slips,
          count: (guesses.get(other)?.count ?? 0) + this.counts[Math.abs(holder)],
        });
    }
    return [...guesses].sort(([, a], [, b]) => a.slips - b.slips || b.count - a.count)[0]?.[0];
  }

  private startingWith(start: string): Line[] {
    return linesWith(`\n${start}`, this.shelves.get(start[0]) ?? '');
  }

  private holding(piece: string): Line[] {
    return [...this.shelves.values()]
      .flatMap((shelf) => linesWith(piece, shelf))
      .filter(([word]) => `${word} `.includes(piece));
  }
}

function linesWith(piece: string, shelf: string): Line[] {
  const lines: Line[] = [];
  for (let at = shelf.indexOf(piece), end; at >= 0; at = shelf.indexOf(piece, end)) {
    const start = shelf.lastIndexOf('\n', at) + 1;
    const space = shelf.indexOf(' ', start);
    end = (shelf.indexOf('\n', space) + 1 || shelf.length + 1) - 1;
    lines.push([shelf.slice(start, space), Number(shelf.slice(space + 1, end))]);
  }
  return lines;
}

/** 1 for a wrong, missing, added or swapped letter, 2 for two, 3 for an abbreviation, and 0 for unlike words. */
function slipsBetween(word: string, other: string): number {
  const edits = Math.abs(other.length - word.length) <= 2 ? distance(word, other) : Infinity;
  const sorted = (text: string): string => [...text].sort().join('');
  if (edits === 1 || (edits === 2 && sorted(other) === sorted(word))) return 1;
  if (edits === 2 && word.length >= SHORTEST_TWICE_MISSPELT) return 2;
  return other[0] === word[0] && /\w[-_.]\w/.test(other) && isAbbreviation([...word], other) ? 3 : 0;
}

/** A stem starts all its words, but for a last letter that stemming may have put there. */
function rootOf(stem: string): string {
  return stem.length > 2 ? stem.replace(/[eil]$/, '') : stem;
}

function mayBeInside(word: string): boolean {
  return word.length >= SHORTEST_INSIDE && !word.startsWith('-');
}

function likenessBetween(word: string, stem: string, other: string, isPrefix: boolean): number {
  if (other === word) return LIKENESS.same;
  if (word.length < SHORTEST_INFLECTED) return isPrefix ? LIKENESS.begun : 0;
  const otherStem = stemOf(other);
  if (otherStem === stem) return LIKENESS.inflected;
  if (isPrefix && other.startsWith(word)) return LIKENESS.begun;
  const [short, long] = stem.length < otherStem.length ? [stem, otherStem] : [otherStem, stem];
  const isRelated =
    short.length >= SHORTEST_RELATED &&
    long.startsWith(short) &&
    /^[a-z]{1,3}$/.test(long.slice(short.length));
  return isRelated ? LIKENESS.related : 0;
}

export function remembered<Value>(valueOf: (key: string) => Value): (key: string) => Value {
  const values = new Map<string, Value>();
  return (key) => values.get(key) ?? values.set(key, valueOf(key)).get(key)!;
}
