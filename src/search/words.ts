// Text is cut into tokens, which keep their spelling: `find-file`, `--color`, `Files`. A token holds one or
// more words, which are in lower case: `find-file`, `find` and `file`.
import { withDashes } from '../entries/entry-names.ts';

const LETTERS = '[0-9A-Za-z\\u00c0-\\u00d6\\u00d8-\\u00f6\\u00f8-\\u0dff\\u0f00-\\u1fff]{1,60}';
/** Scripts that put no spaces between words, and Korean, which joins endings to them. */
const UNSPACED =
  '[\\u0e00-\\u0eff\\u3040-\\u30fa\\u30fc-\\u9fff\\uac00-\\ud7af\\uf900-\\ufaff\\uff66-\\uff9f]';
const SIGIL = '(?<![\\w-])(?:--?|[–@])';
const IS_UNSPACED = new RegExp(`^${UNSPACED}`);
const FIRST_UNSPACED = '\u0e00';

/** A line end is a token too. */
export const TOKEN = new RegExp(
  `(?:${SIGIL})?_{0,2}${LETTERS}(?:(?:[-_.]{1,2}|::)${LETTERS}){0,12}_{0,2}|${UNSPACED}|\\n`,
  'g',
);

export function isUnspaced(token: string): boolean {
  return token >= FIRST_UNSPACED && IS_UNSPACED.test(token);
}

/** In a script without spaces, each character makes a token with the one after it. */
export function tokensOf(text: string): string[] {
  const tokens: string[] = text.match(TOKEN) ?? [];
  for (let at = 0; at < tokens.length; at++) {
    if (tokens[at].length > 1 || !isUnspaced(tokens[at])) continue;
    const next = tokens[tokens[at + 1] === '\n' ? at + 2 : at + 1] ?? '';
    if (isUnspaced(next)) tokens[at] += next;
  }
  return tokens;
}

/** The token as a whole, and then its parts if it has any. */
export function wordsOf(token: string): string[] {
  if (/^[A-Za-z][a-z]*$/.test(token)) return [token.toLowerCase()];
  // `-s` and `-S` are different options, and neither is the letter.
  if (/^-\w$/.test(token) || isUnspaced(token)) return [token];
  const plain = /^[ -~]+$/.test(token) ? token : withoutAccents(withDashes(token));
  const parts = plain.split(/[-_.:@]+|(?<=[a-z]{2})(?=[A-Z][a-z])/).filter(Boolean);
  return [...new Set([plain, ...parts].map((word) => word.toLowerCase()))];
}

function withoutAccents(text: string): string {
  return text.normalize('NFD').replace(/[\u0300-\u036f]/g, '');
}
