import { withDashes } from '../format/names.ts';
import { isOperator, tokensOf } from './words.ts';

export interface Query {
  /** Without the quotes round phrases. */
  text: string;
  /** What was in quotes. A hit must hold each. */
  phrases: string[];
  /** Words with operators, such as `c++` and `$?`. They are phrases if the manual has them. */
  literals: string[];
  /** Nothing follows the last word, so it may still be being typed. */
  isUnfinished: boolean;
}

const LONGEST_QUERY = 200;
const PHRASE = /(?<!\S)["“]([^"“”]+)["”](?!\S)/g;
/** That of `null?` is part of the name. */
const QUESTION_MARK = /(?<= \S+ \S*\w)\?$/;
const QUOTES = '[‘’“”`\'"]{0,3}';

export function parseQuery(typed: string): Query {
  const whole = withDashes(typed.slice(0, LONGEST_QUERY).normalize('NFC'))
    .replace(/\s+/g, ' ')
    .replace(QUESTION_MARK, ' ');
  return {
    text: whole.replace(PHRASE, '$1').trim(),
    phrases: [...whole.matchAll(PHRASE)].map(([, phrase]) => phrase.trim()).filter(Boolean),
    literals: whole
      .replace(PHRASE, '')
      .split(' ')
      .filter((word) => tokensOf(word).some(isOperator)),
    isUnfinished: /[^\s"”]$/.test(whole),
  };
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
