// Text is cut into tokens, which keep their spelling: `find-file`, `--color`, `Files`, `=>`. A token holds one or
// more words, which are in lower case: `find-file`, `find` and `file`.
import { withDashes } from '../format/names.ts';

const LETTERS = '[0-9A-Za-z\\u00c0-\\u00d6\\u00d8-\\u00f6\\u00f8-\\u0dff\\u0f00-\\u1fff]{1,60}';
/** Scripts that put no spaces between words, and Korean, which joins endings to them. */
const UNSPACED =
  '[\\u0e00-\\u0eff\\u3040-\\u30fa\\u30fc-\\u9fff\\uac00-\\ud7af\\uf900-\\ufaff\\uff66-\\uff9f]';
/** What starts an option, a command or a hidden file's name. */
const SIGIL = '(?<![\\w-])(?:--?|[–@])|(?<![^\\s‘\'"`/])\\.';
const SIGN = '[!#$%&*+/<=>?@\\\\^|~\\u2190-\\u22ff]';
/** An operator. A longer run is an underline, and one sign between letters is part of a path or a URL. */
const OPERATOR = `(?<!${SIGN})(?!(?<=\\w)${SIGN}\\w)(?:-(?=>))?${SIGN}{1,4}(?:(?<=<)-)?(?!${SIGN})`;
const IS_OPERATOR = new RegExp(`^-?${SIGN}+-?$`);
const IS_UNSPACED = new RegExp(`^${UNSPACED}`);
const FIRST_UNSPACED = '\u0e00';

export const TOKEN = new RegExp(
  `(?:${SIGIL})?_{0,2}${LETTERS}(?:(?:[-_.]{1,2}|::)${LETTERS}){0,12}_{0,2}|${UNSPACED}|${OPERATOR}`,
  'g',
);

export function isUnspaced(token: string): boolean {
  return token >= FIRST_UNSPACED && IS_UNSPACED.test(token);
}

export function isOperator(token: string): boolean {
  return IS_OPERATOR.test(token);
}

/** In a script without spaces, each character makes a token with the one after it. */
export function tokensOf(text: string): string[] {
  const tokens: string[] = text.match(TOKEN) ?? [];
  for (let at = 0; at + 1 < tokens.length; at++)
    if (tokens[at].length === 1 && isUnspaced(tokens[at]) && isUnspaced(tokens[at + 1]))
      tokens[at] += tokens[at + 1];
  return tokens;
}

/** The token as a whole, and then its parts if it has any. */
export function wordsOf(token: string): string[] {
  if (/^[A-Za-z][a-z]*$/.test(token)) return [token.toLowerCase()];
  // `-s` and `-S` are different options, and neither is the letter.
  if (/^-\w$/.test(token) || isUnspaced(token) || isOperator(token)) return [token];
  const whole = withDashes(token);
  const parts = whole.split(/[-_.:@]+|(?<=[a-z]{2})(?=[A-Z][a-z])/).filter(Boolean);
  return [...new Set([whole, ...parts].map((word) => word.toLowerCase()))];
}

export function withoutAccents(word: string): string {
  return /[\u00c0-\u04ff\u1e00-\u1fff]/.test(word)
    ? word.normalize('NFD').replace(/[\u0300-\u036f]/g, '')
    : word;
}
