import { withDashes } from '../entries/entry-names.ts';
import type { Vocabulary } from './vocabulary.ts';
import { isUnspaced, TOKEN, tokensOf, wordsOf } from './words.ts';

export interface Query {
  /** Without the quotes round phrases. */
  text: string;
  /** What was in quotes. A hit must hold each. */
  phrases: string[];
  /** Words with signs that tokens leave out, such as `c++` and `$?`. They are phrases if the manual has them. */
  literals: string[];
  /** Nothing follows the last word, so it may still be being typed. */
  isUnfinished: boolean;
}

/** A word to look for. */
export interface Term {
  word: string;
  isPrefix: boolean;
  /** From 0 to 1, before its rarity counts. */
  weight: number;
  /** Which token of the query it is from. */
  token: number;
}

const LONGEST_QUERY = 200;
const MOST_TERMS = 24;
/** For a word that only joins others, and for the parts of a name that the manual has whole. */
const MINOR = 0.25;
const JOINING_WORDS = new Set(
  'a an and are as at be by can do does for from how i in is it my of on or that the to what when with'.split(
    ' ',
  ),
);
const QUESTION =
  /^(?:how (?:(?:do|can|does|would) (?:i|you|one|we)|to)|what(?: is| are|['’]s)(?: an?| the)?) (?=\S)/i;
const PHRASE = /(?<!\S)["“]([^"“”]+)["”](?!\S)/g;

export function parseQuery(typed: string): Query {
  const whole = withDashes(typed.slice(0, LONGEST_QUERY).normalize('NFC')).replace(/\s+/g, ' ');
  const hasSigns = (word: string): boolean =>
    word
      .replace(/^\(?(?=\w)|(?<=\w)(?:\(\)|['’]\w+)?[),.:;?!]*$|(?<=\w)[/=](?=\w)|[、。]/g, '')
      .replace(TOKEN, '') !== '';
  return {
    text: whole.replace(PHRASE, '$1').trim(),
    phrases: [...whole.matchAll(PHRASE)].map(([, phrase]) => phrase.trim()).filter(Boolean),
    literals: whole
      .replace(PHRASE, '')
      .replace(/(?<!\S)["“](?=\w)/, '')
      .split(' ')
      .filter(hasSigns),
    isUnfinished: /[^\s"”]$/.test(whole),
  };
}

/** The words of a query, as suits the text that is searched. */
export function termsOf({ text, isUnfinished }: Query, vocabulary: Vocabulary): Term[] {
  const tokens = tokensOf(text.replace(QUESTION, ''))
    // The last character of unspaced text is already in the pair before it.
    .filter((token, at, all) => token.length > 1 || !isUnspaced(token) || !isUnspaced(all[at - 1] ?? ''))
    .flatMap((token) =>
      isBundle(token, vocabulary) ? [...token.slice(1)].map((letter) => `-${letter}`) : token,
    );
  const terms = tokens.flatMap((token, index) => {
    const isLast = isUnfinished && index === tokens.length - 1;
    const termOf = (word: string, weight: number, isPrefix: boolean): Term => ({
      word,
      isPrefix,
      weight: JOINING_WORDS.has(word) && !isPrefix ? weight * MINOR : weight,
      token: index,
    });
    const [whole, ...parts] = wordsOf(token);
    const isPrefix = isLast || (token.length === 1 && isUnspaced(token));
    if (parts.length === 0) return [termOf(whole, 1, isPrefix)];
    const partsAt = (weight: number): Term[] =>
      parts.map((part, at) => termOf(part, weight, isLast && at === parts.length - 1));
    if (!vocabulary.knows(whole, isLast) && /^\w/.test(whole)) return partsAt(1);
    return [termOf(whole, 1, isLast), ...partsAt(MINOR).filter(({ word }) => word.length > 1)];
  });
  return terms.slice(0, MOST_TERMS);
}

/** The query with its misspelt words put right, if it has any. */
export function corrected(query: Query, vocabulary: Vocabulary): Query | undefined {
  if (query.phrases.length > 0) return undefined;
  const text = query.text.replace(TOKEN, (token, at: number) => {
    const isPrefix = query.isUnfinished && at + token.length === query.text.length;
    const [whole, ...parts] = wordsOf(token);
    const isKnown = (word: string): boolean => vocabulary.knows(word, isPrefix);
    const isOfKnownParts = /^\w/.test(whole) && parts.length > 0 && parts.every(isKnown);
    if (JOINING_WORDS.has(whole) || isKnown(whole) || isOfKnownParts || isBundle(token, vocabulary))
      return token;
    return vocabulary.correct(whole) ?? token;
  });
  return text === query.text ? undefined : { ...query, text, literals: [] };
}

/** `-rf` for `-r -f`. */
function isBundle(token: string, vocabulary: Vocabulary): boolean {
  return (
    /^-[A-Za-z]{2,5}$/.test(token) &&
    !vocabulary.knows(token.toLowerCase(), false) &&
    [...token.slice(1)].every((letter) => vocabulary.knows(`-${letter}`, false))
  );
}
