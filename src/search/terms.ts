// The words of a query, and the rows of an index that match each.
import { type Stemmer, synonymsOf } from './language.ts';
import type { Query } from './query.ts';
import { type KeyedRow, type Lexicon, ROLE } from './search-index.ts';
import type { Shards } from './shards.ts';
import { isUnspaced, tokensOf, withoutAccents, wordsOf } from './words.ts';

/** A word to look for. */
export interface Term {
  word: string;
  isPrefix: boolean;
  /** From 0 to 1, before its rarity counts. */
  weight: number;
  /** Which token of the query it is from. */
  token: number;
  /** It is too common to be worth fetching from the text. */
  isStopWord?: boolean;
  /** The word joined to each neighbour, since `file name` is also written `filename`. */
  compounds?: string[];
  synonyms?: string[];
}

/** Rows, each with its similarity to a term from 0 to 1. */
export type Matches<Row> = Map<Row, number>;

/** The similarity of a manual's word to a query's word, by kind of match. */
const SIMILARITY = { same: 1, inflected: 0.9, prefix: 0.75, related: 0.5 };
/** A synonym's similarity rises from `least` to `most`, the more the manual prefers it to the query's word. */
const SYNONYM = { least: 0.3, most: 0.8 };
/** The factor for matching part of a compound, as `file` in `find-file`. */
const AS_PART = 0.8;
/** The weight of a stop word, and of the parts of a compound that the manual has whole. */
const MINOR = 0.25;
const MOST_TERMS = 24;
/** All inflections of a word start with this many of its letters. */
const ROOT_LENGTH = 3;
/** The shortest stem that matches longer stems too: `create` and `creation` stem differently, but are related. */
const SHORTEST_RELATED = 4;
/** Caps the downloads for a short prefix, which spans many shards. */
export const MOST_PREFIX_SHARDS = 3;
const STOP_WORDS = new Set(
  `a am an and are as at be by can could do does for from how i in into is it its me my of on or should so some
  that the there this to want was what when where which why with would you your`.split(/\s+/),
);
const QUESTION =
  /^(?:how (?:(?:do|can|does|would) (?:i|you|one|we)|to)|what(?: is| are|['’]s)(?: an?| the)?) (?=\S)/i;

/** Splits a query into terms. How compounds and bundled options are split depends on the vocabulary. */
export async function termsOf({ text, phrases, isUnfinished }: Query, lexicon: Lexicon): Promise<Term[]> {
  const typed = withoutLastSingles(tokensOf(text.replace(QUESTION, ''))).slice(0, MOST_TERMS);
  const tokens = (await Promise.all(typed.map((token) => unbundled(token, lexicon)))).flat();
  const isPlain = (token = ''): boolean => /^\p{L}+$/u.test(token) && !STOP_WORDS.has(token.toLowerCase());
  const hasOnlyStopWords = tokens.every((token) => STOP_WORDS.has(token.toLowerCase()));

  const terms = tokens.map(async (token, at): Promise<Term[]> => {
    const isLast = isUnfinished && at === tokens.length - 1;
    const termOf = (word: string, weight: number, isPrefix: boolean): Term =>
      STOP_WORDS.has(word) && !hasOnlyStopWords
        ? { word, isPrefix: false, weight: weight * MINOR, token: at, isStopWord: true }
        : { word, isPrefix, weight, token: at };
    const [whole, ...parts] = wordsOf(token);
    if (parts.length === 0) {
      const term = termOf(whole, 1, isLast || (token.length === 1 && isUnspaced(token)));
      if (!isPlain(token) || isUnspaced(token) || phrases.length > 0) return [term];
      const compounds = [at - 1, at]
        .filter((first) => isPlain(tokens[first]) && isPlain(tokens[first + 1]))
        .map((first) => (tokens[first] + tokens[first + 1]).toLowerCase());
      const synonyms =
        (await lexicon.containing?.(whole)) ?? (lexicon.language === 'en' ? synonymsOf(whole) : []);
      return [{ ...term, compounds, synonyms }];
    }
    const partsAt = (weight: number): Term[] =>
      parts.map((part, index) => termOf(part, weight, isLast && index === parts.length - 1));
    if (/^\w/.test(whole) && !(await knows(lexicon, whole, isLast))) return partsAt(1);
    return [termOf(whole, 1, isLast), ...partsAt(MINOR).filter(({ word }) => word.length > 1)];
  });
  return (await Promise.all(terms)).flat().slice(0, MOST_TERMS);
}

/** The last character of unspaced text is already in the pair before it. */
export function withoutLastSingles(tokens: string[]): string[] {
  return tokens.filter(
    (token, at) => token.length > 1 || !isUnspaced(token) || !isUnspaced(tokens[at - 1] ?? ''),
  );
}

/** `-rf` is `-r -f`, unless the manual has it whole. */
export async function unbundled(token: string, lexicon: Lexicon): Promise<string[]> {
  if (!/^-[A-Za-z]{2,5}$/.test(token) || (await knows(lexicon, token.toLowerCase(), false))) return [token];
  const options = [...token.slice(1)].map((letter) => `-${letter}`);
  const known = await Promise.all(options.map((option) => knows(lexicon, option, false)));
  return known.every(Boolean) ? options : [token];
}

/** Whether the vocabulary has a word. A merely related stem does not count, since the word may be a typo. */
export async function knows({ tables, stem }: Lexicon, word: string, isPrefix: boolean): Promise<boolean> {
  const found = await Promise.all(tables.map((table) => rowsOf(table, { word, isPrefix }, stem)));
  return found.some((matches) => [...matches.values()].some((similarity) => similarity > SIMILARITY.related));
}

export async function rowsOf<Row extends KeyedRow>(
  table: Shards<Row>,
  { word, isPrefix, compounds = [], synonyms = [] }: Omit<Term, 'weight' | 'token'>,
  stem: Stemmer,
): Promise<Matches<Row>> {
  const [plain, own] = [withoutAccents(word), stem(word)];
  // A word that is half typed, or typed without its accents, may be longer than the stem that it is filed under.
  const starts = Array.from(plain.slice(ROOT_LENGTH), (_, at) => plain.slice(0, ROOT_LENGTH + at)).slice(
    -ROOT_LENGTH,
  );
  const [near, prefixed, ...others] = await Promise.all([
    table.near([own, ...starts.filter((start) => start.length >= own.length - 2)], own.slice(0, ROOT_LENGTH)),
    isPrefix ? table.startingWith(plain, MOST_PREFIX_SHARDS) : [],
    ...[...compounds, ...synonyms].map((other) => table.at(stem(other))),
  ]);
  const matches: Matches<Row> = new Map();
  const add = (row: Row, similarity: number): void => {
    const weighed = row[2] === ROLE.part ? similarity * AS_PART : similarity;
    if (row[2] !== ROLE.name && weighed > (matches.get(row) ?? 0)) matches.set(row, weighed);
  };
  for (const row of [...near, ...prefixed]) add(row, similarityOf(row, plain, own, isPrefix));
  for (const row of others.slice(0, compounds.length).flat()) add(row, SIMILARITY.inflected);
  const sizeOf = (rows: Row[]): number => rows.reduce((sum, row) => sum + row[3].length, 0);
  const ownSize = sizeOf(near.filter(([key]) => key === own));
  for (const rows of others.slice(compounds.length)) {
    const preference = sizeOf(rows) / (sizeOf(rows) + ownSize);
    for (const row of rows) add(row, SYNONYM.least + (SYNONYM.most - SYNONYM.least) * preference);
  }
  return matches;
}

function similarityOf([key, written]: KeyedRow, word: string, stem: string, isPrefix: boolean): number {
  const other = withoutAccents(written);
  if (other === word) return SIMILARITY.same;
  if (key === stem || other.replace('-', '') === word) return SIMILARITY.inflected;
  if (isPrefix && other.startsWith(word)) return SIMILARITY.prefix;
  const [short, long] = stem.length < key.length ? [stem, key] : [key, stem];
  const isRelated =
    short.length >= SHORTEST_RELATED &&
    long.startsWith(short) &&
    /^\p{L}{1,3}$/u.test(long.slice(short.length));
  return isRelated ? SIMILARITY.related : 0;
}

/** Each term's weight by inverse document frequency, normalised to a sum of 1. */
export function sharesOf(terms: Term[], holders: number[], total: number): number[] {
  const weights = terms.map(({ weight }, term) => {
    const count = Math.max(holders[term], 1);
    return weight * Math.log(1 + (Math.max(total - count, 0) + 1) / (count + 0.5));
  });
  const whole = weights.reduce((a, b) => a + b, 0);
  return weights.map((weight) => weight / whole);
}

/** The weighted sum of a value over the terms. */
export function weighted(shares: number[], valueOf: (term: number) => number): number {
  let sum = 0;
  for (let term = 0; term < shares.length; term++) sum += shares[term] * valueOf(term);
  return sum;
}
