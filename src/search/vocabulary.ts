import { distance } from 'fastest-levenshtein';
import { stemmer } from 'stemmer';
import { detached } from '../entries/scan.ts';
import { lastAtOrBelow } from '../format/sorted.ts';
import { isAbbreviation } from './names.ts';
import { wordsOf } from './words.ts';

/** How well a word of the manual stands for the one that was asked for. */
const LIKENESS = { same: 1, inflected: 0.9, begun: 0.75, related: 0.5, inside: 0.6 };
/** For `file` in `find-file`. */
const AS_PART = 0.8;
/** `create` and `creation` have different stems, of which one starts the other. */
const SHORTEST_RELATED = 4;
const SHORTEST_INSIDE = 3;
const SHORTEST_MISSPELT = 4;
const SHORTEST_TWICE_MISSPELT = 8;

export function stemOf(word: string): string {
  return /^[a-z]{3,}$/.test(word) ? stemmer(word) : word;
}

/** Numbers the tokens of some text, from 1 up. */
export class TokenCounter {
  private readonly ids = new Map<string, number>();
  private readonly lines = ['\n'];
  private readonly counts = [0];

  idOf(token: string): number {
    let id = this.ids.get(token);
    if (id === undefined) {
      const copy = detached(token);
      id = this.counts.push(0) - 1;
      this.ids.set(copy, id);
      this.lines.push(` ${wordsOf(copy).join(' ')}\n`);
    }
    this.counts[id]++;
    return id;
  }

  finish(): Vocabulary {
    const vocabulary = new Vocabulary(this.lines, this.counts);
    this.ids.clear();
    this.lines.length = 0;
    return vocabulary;
  }
}

/**
 * Finds the tokens that hold a word. It is one string with a line for each token, ` find-file find file`,
 * which is searched in a millisecond and takes a tenth of the memory that maps would.
 */
export class Vocabulary {
  private readonly text: string;
  private readonly lineStarts: number[];
  private readonly counts: number[];

  constructor(lines: string[], counts: number[]) {
    let end = 0;
    this.text = lines.join('');
    this.lineStarts = lines.map((line) => (end += line.length) - line.length);
    this.counts = counts;
  }

  get size(): number {
    return this.counts.length;
  }

  /** The ids of the tokens that match a word, each with its likeness from 0 to 1. */
  match(word: string, isPrefix: boolean): Map<number, number> {
    const found = new Map<number, number>();
    const add = (start: number, likeness: number): void => {
      const id = this.idAt(start);
      const isWhole = start === this.lineStarts[id] + 1;
      found.set(id, Math.max(found.get(id) ?? 0, isWhole ? likeness : likeness * AS_PART));
    };
    const stem = stemOf(word);
    // A stem starts all its words, but for a last letter that stemming may have put there.
    const root = stem.length > 2 ? stem.replace(/[eil]$/, '') : stem;
    const likenessOf = remembered((other) => likenessBetween(word, stem, other, isPrefix));
    for (const [other, start] of this.wordsWith(` ${root.slice(0, SHORTEST_RELATED)}`))
      if (likenessOf(other)) add(start, likenessOf(other));
    if (found.size === 0 && word.length >= SHORTEST_INSIDE && !word.startsWith('-'))
      for (const [, start] of this.wordsWith(word)) add(start, LIKENESS.inside);
    return found;
  }

  knows(word: string, isPrefix: boolean): boolean {
    return (
      this.text.includes(isPrefix ? ` ${word}` : ` ${word}\n`) ||
      [...this.match(word, isPrefix).values()].some(
        (likeness) => likeness > LIKENESS.related * AS_PART && likeness !== LIKENESS.related,
      )
    );
  }

  /** The commonest word that a slip of the fingers would turn into this one, or else that it abbreviates. */
  correct(word: string): string | undefined {
    if (word.length < SHORTEST_MISSPELT || /^\d/.test(word)) return undefined;
    const letters = [...word];
    const sorted = letters.toSorted().join('');
    const slipsTo = (other: string): number => {
      const edits = Math.abs(other.length - word.length) <= 2 ? distance(word, other) : Infinity;
      if (edits === 1 || (edits === 2 && [...other].sort().join('') === sorted)) return 1;
      if (edits === 2 && word.length >= SHORTEST_TWICE_MISSPELT) return 2;
      return other[0] === word[0] && /\w[-_.]\w/.test(other) && isAbbreviation(letters, other) ? 3 : 0;
    };
    const guesses = new Map<string, { slips: number; count: number }>();
    // One slip leaves the first letter or the last two as they were.
    for (const piece of [` ${word[0]}`, word.slice(-2)]) {
      for (const [other, start] of this.wordsWith(piece)) {
        const slips = piece[0] === ' ' || other[0] !== word[0] ? slipsTo(other) : 0;
        if (slips)
          guesses.set(other, {
            slips,
            count: (guesses.get(other)?.count ?? 0) + this.counts[this.idAt(start)],
          });
      }
    }
    return [...guesses].sort(([, a], [, b]) => a.slips - b.slips || b.count - a.count)[0]?.[0];
  }

  /** Each word that holds the piece, with its place. A piece that starts with a space starts its words. */
  private *wordsWith(piece: string): Generator<[word: string, start: number]> {
    const { text } = this;
    for (let at = text.indexOf(piece), end; at >= 0; at = text.indexOf(piece, end)) {
      const start = text.lastIndexOf(' ', at) + 1;
      for (end = start; text.charCodeAt(end) > 0x20;) end++;
      yield [text.slice(start, end), start];
    }
  }

  private idAt(position: number): number {
    return lastAtOrBelow(this.lineStarts, position);
  }
}

function likenessBetween(word: string, stem: string, other: string, isPrefix: boolean): number {
  if (other === word) return LIKENESS.same;
  const otherStem = word.length > 1 ? stemOf(other) : other;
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
