import type { Use } from './names.ts';

export interface Word {
  name: string;
  at: number;
}

/** `FILE`, `FILE-NAME` or the `N` of `Nth`, but not the keys `C-x` and `M-X`, the option `-C`, `X-axis`, `I/O`, `U.S.` and `C++`. */
const CAPITALS =
  /(?<!\w|\b[A-Z]-|\bI\/)(?![ACHMS]-|[XYZ]-[a-z]|I\/O|[AI]s|(?<=(?<!\w)-)[A-Z]\b)[A-Z][A-Z\d]*(?:[-_][A-Z\d]+)*(?=(?:th|s)?(?![\wÀ-ž]|\.[A-Z]\.|\+))/g;

/** `THERE IS NO WARRANTY` */
const SHOUTING = /\b[A-Z]{2,}(?: +[A-Z]{2,}\b)+/g;

/** An argument in any case, but no type such as `FILE *` and no string such as `"all"`. */
const ARGUMENT = /(?<![\w'‘.-]|"(?=\p{Ll}))\p{L}[\p{L}\d_-]*(?![\w-]| \*)/gu;

/** The words of a text that could be placeholders. */
export function wordsIn(text: string, use: Use): Word[] {
  if (use === 'asArgument') return matchesOf(text, ARGUMENT);
  // Most text has none, and this is quicker to find out.
  if (!/[A-Z](?![a-z])|[A-Z]th\b/.test(text)) return [];
  const quiet = use === 'inProse' ? text.replace(SHOUTING, (shout) => ' '.repeat(shout.length)) : text;
  return matchesOf(quiet, CAPITALS).filter(({ name, at }) => {
    const after = text.slice(at + name.length, at + name.length + 8);
    // `HOME=` sets a variable of the shell.
    if (use === 'inExample') return !after.startsWith('=');
    return use !== 'inProse' || !isArticleOrPronoun(name, text.slice(Math.max(0, at - 2), at), after);
  });
}

function matchesOf(text: string, pattern: RegExp): Word[] {
  return Array.from(text.matchAll(pattern), (match) => ({ name: match[0], at: match.index }));
}

/** `A kiln is hot` and `I think`, but not `the rows of A` or `A must be square`. */
function isArticleOrPronoun(name: string, before: string, after: string): boolean {
  if (name !== 'A' && name !== 'I') return false;
  const standsForNoun = /^(?:[^ '’]| (?:is|and|or|must|may|can|has|[=+*<>-]) )/.test(after);
  return !standsForNoun && (name === 'I' || !/[a-z,] /.test(before));
}

/** Whether prose has this word in lower case, and not as part of a name. */
export function hasWord(text: string, word: string): boolean {
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + word.length)) {
    const after = text.slice(at + word.length, at + word.length + 2);
    if (!/[\w‘'`-]/.test(text[at - 1] ?? '') && /^s?(?![\w-])/.test(after)) return true;
  }
  return false;
}
