// Corrects the words of a query that are neither in the manuals nor in their language.
import { append } from '../format/append.ts';
import { mayBeOrdinary } from './language.ts';
import { typosBetween } from './names.ts';
import type { Query } from './query.ts';
import type { Lexicon, SpellingRow, WordRow } from './search-index.ts';
import { knows, unbundled } from './terms.ts';
import { TOKEN, wordsOf } from './words.ts';

/** What a row's key starts with. One typo leaves a word's first letter or its last two as they were. */
const BY = { initial: '^', compoundInitial: '-', ending: '$' };
const CORRECTABLE = /^[-@_]{0,2}[a-z][\w.:-]{2,40}$/;
/** Ranks a word that merely contains the typed one after any typo. */
const CONTAINED = 4;
const SHORTEST_CONTAINED = 4;

/** The logarithm of each word's count, which most edits leave unchanged. */
export function countWords(rows: WordRow[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const [, word, , postings] of rows)
    if (CORRECTABLE.test(word)) counts.set(word, (counts.get(word) ?? 0) + postings.length);
  return new Map(Array.from(counts, ([word, count]) => [word, Math.round(Math.log2(count + 1))]));
}

export function spellingRowsOf(frequencies: Map<string, number>): SpellingRow[] {
  const byKey = new Map<string, string[]>();
  for (const word of [...frequencies.keys()].sort())
    for (const key of isCompound(word) ? [compoundKeyOf(word)] : plainKeysOf(word)) append(byKey, key, word);
  return Array.from(byKey, ([key, words]) => [key, words, words.map((word) => frequencies.get(word)!)]);
}

/** The query with its spelling corrected, or undefined if it needs no correction. `others` are more valid words. */
export async function corrected(
  query: Query,
  lexicons: Lexicon[],
  others: string[],
): Promise<Query | undefined> {
  if (query.phrases.length > 0) return undefined;
  const guesses = await Promise.all(
    Array.from(query.text.matchAll(TOKEN), async ({ 0: token, index }) => {
      const isPrefix = query.isUnfinished && index + token.length === query.text.length;
      const [word] = wordsOf(token);
      const isContraction = /^['’]t\b/.test(query.text.slice(index + token.length));
      if (!CORRECTABLE.test(word) || isContraction || others.includes(word)) return token;
      const known = await Promise.all(lexicons.map((lexicon) => knowsToken(lexicon, token, isPrefix)));
      return known.includes(true) ? token : ((await guess(word, isPrefix, lexicons)) ?? token);
    }),
  );
  const text = query.text.replace(TOKEN, () => guesses.shift()!);
  return text === query.text ? undefined : { ...query, text, literal: undefined };
}

async function knowsToken(lexicon: Lexicon, token: string, isPrefix: boolean): Promise<boolean> {
  const [whole, ...parts] = wordsOf(token);
  if ((await knows(lexicon, whole, isPrefix)) || (await unbundled(token, lexicon)).length > 1) return true;
  if (parts.length === 0) return !!(await lexicon.containing?.(whole))?.length;
  if (!/^\w/.test(whole)) return false;
  return (await Promise.all(parts.map((part) => knows(lexicon, part, isPrefix)))).every(Boolean);
}

/** The commonest word with the fewest typos, or else one that holds the typed word. */
async function guess(typed: string, isPrefix: boolean, lexicons: Lexicon[]): Promise<string | undefined> {
  const tables = [];
  for (const { language, spelling } of lexicons)
    if (!(await mayBeOrdinary(typed, isPrefix, language))) tables.push(await spelling());

  let best: { word: string; typos: number; frequency: number } | undefined;
  const consider = (rows: SpellingRow[][], typosOf: (word: string) => number): void => {
    for (const [, words, frequencies] of rows.flat())
      words.forEach((word, at) => {
        const typos = typosOf(word);
        if (typos > 0 && (!best || (typos - best.typos || best.frequency - frequencies[at]) < 0))
          best = { word, typos, frequency: frequencies[at] };
      });
  };
  const keys = [compoundKeyOf(typed), ...plainKeysOf(typed)];
  consider(await Promise.all(tables.flatMap((table) => keys.map((key) => table.at(key)))), (word) =>
    typosBetween(typed, word),
  );
  if (!best && typed.length >= SHORTEST_CONTAINED && !isCompound(typed))
    consider(await Promise.all(tables.map((table) => table.startingWith(BY.initial))), (word) =>
      word.includes(typed) ? CONTAINED : 0,
    );
  return best?.word;
}

function isCompound(word: string): boolean {
  return /[^a-z\d]/.test(word);
}

function plainKeysOf(word: string): string[] {
  return [BY.initial + word[0], BY.ending + word.slice(-2)];
}

function compoundKeyOf(word: string): string {
  return BY.compoundInitial + /[a-z]/.exec(word)![0];
}
