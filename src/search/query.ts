import { withDashes } from '../format/names.ts';
import { isOperator, tokensOf } from './words.ts';

export interface Query {
  /** Without the quotes round phrases. */
  text: string;
  /** What was in quotes. A hit must hold each. */
  phrases: string[];
  /** The query, if it is one word with an operator, such as `c++`. It is a phrase if the manual has it. */
  literal?: string;
  /** Nothing follows the last word, so it may still be being typed. */
  isUnfinished: boolean;
}

export const LONGEST_QUERY = 200;
const PHRASE = /(?<!\S)["“]([^"“”]+)["”](?!\S)/g;
/** The question mark that ends a sentence. In a short query such as `null?` it is part of the name. */
const QUESTION_MARK = /(?<= \S+ \S*\w)\?$/;
const QUOTES = '[‘’“”`\'"]{0,3}';

export function parseQuery(typed: string): Query {
  const whole = withDashes(typed.slice(0, LONGEST_QUERY).normalize('NFC'))
    .replace(/\s+/g, ' ')
    .replace(QUESTION_MARK, ' ');
  const text = whole.replace(PHRASE, '$1').trim();
  return {
    text,
    phrases: [...whole.matchAll(PHRASE)].map(([, phrase]) => phrase.trim()).filter(Boolean),
    literal: !text.includes(' ') && tokensOf(text).some(isOperator) ? text : undefined,
    isUnfinished: /[^\s"”]$/.test(whole),
  };
}

/** The phrases that every hit must contain. */
export function requiredOf({ phrases, literal }: Query): string[] {
  return literal === undefined ? phrases : [...phrases, literal];
}

/** Matches a phrase across line ends, and across the quotes round code, which pages do not show. */
export function phrasePattern(phrase: string): RegExp {
  const parts = [...phrase.replace(/\s+/g, ' ').trim()].map((character) => {
    if (character === ' ') return `${QUOTES}\\s+${QUOTES}`;
    if ("'‘’`".includes(character)) return "['‘’`]";
    if ('"“”'.includes(character)) return '["“”]';
    // Lines of Chinese or Japanese break between any two characters.
    if (character >= '\u2e80') return `${character}(?:\\n *)?`;
    return character.replace(/[\\^$.*+?()[\]{}|/]/, '\\$&');
  });
  return new RegExp(parts.join('').replace(/\(\?:\\n \*\)\?$/, ''), 'giu');
}
