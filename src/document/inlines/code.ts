import type { Context } from '../context.ts';
import type { Styled } from '../tree.ts';
import { isKeySequence } from './key.ts';
import type { Grammar, InlineRule } from './run.ts';

/** Bounds the search for a closing quote, which keeps reading linear. */
const LONGEST = 600;
const MOST_QUOTES = 12;

/** Code in any of the three quoting styles. `inner` reads what is between the quotes. */
export function code(inner: Grammar): InlineRule {
  return {
    trigger: /‘|`+|'/,
    read(run, at) {
      const text = run.text.slice(at, at + LONGEST);
      const close =
        text[0] === '‘' ? closeCurly(text) : opensAscii(run.text, at, run.context) ? closeAscii(text) : 0;
      if (close < 2) return undefined;
      // Code inside emphasis, or inside more code, gets two pairs of quotes: ‘‘x’’
      const isDoubled = /^(‘‘[^‘’]+’’|''\w[^']*'')$/.test(text.slice(0, close + 1)) && text[0] === '‘';
      const [start, end] = isDoubled ? [2, close - 1] : [1, close];
      const content = text.slice(start, end);
      // A table that sets its terms as code quotes a bold label too.
      if (/^\*\p{Lu}[\p{L} ]+[:_]\*$/u.test(content))
        return { inlines: run.parse(at + start, at + end), end: at + close + 1 };
      // ‘{C-x C-f}’
      const braces = /^\{.*\}$/s.test(content) && isKeySequence(content.slice(1, -1)) ? 1 : 0;
      const isKeys = braces > 0 || isKeySequence(content);
      const type = isDoubled || isKeys ? 'code' : styleOf(content, run.context);
      const children = run.parse(at + start + braces, at + end - braces, type === 'code' ? inner : undefined);
      return { inlines: [isKeys ? { type, isKeys, children } : { type, children }], end: at + close + 1 };
    },
  };
}

function closeCurly(text: string): number {
  const quotes = /[‘’]/g;
  let firstClose = 0;
  for (
    let depth = 0, seen = 0, quote = quotes.exec(text);
    quote && seen < MOST_QUOTES;
    seen++, quote = quotes.exec(text)
  ) {
    if (quote[0] === '‘') {
      depth++;
      continue;
    }
    firstClose ||= quote.index;
    // ‘echo it’s hot’
    const isApostrophe = /^\p{L}’\p{L}/u.test(text.slice(quote.index - 1, quote.index + 2));
    if (
      isApostrophe &&
      text.slice(0, quote.index).includes(' ') &&
      /^[^‘’]*’(?!\p{L})/u.test(text.slice(quote.index + 1))
    )
      continue;
    if (--depth === 0) return quote.index;
  }
  // An opening quote that is never closed is the code itself only when nothing else is.
  return text[1] === '‘' && firstClose === 2 ? 2 : 0;
}

function opensAscii(text: string, at: number, { dialect }: Context): boolean {
  // In a word it is an apostrophe, but punctuation may be quoted after one: first`,' second
  if (/[\p{L}\p{N}]/u.test(text[at - 1] ?? '') && text.charCodeAt(at - 1) < 0x2e80)
    return /^`[^\w`']{1,4}'/.test(text.slice(at, at + 6));
  // ``This'' is a quotation in TeX's spelling.
  if (text[at] === '`')
    return !/^``[^'`]/.test(text.slice(at, at + 3)) || /^``[^']*'(?!')/.test(text.slice(at, at + 80));
  // the '90s
  const isElision = /^'(\d\ds|tis|twas|em|til)\b(?!')/i.test(text.slice(at, at + 7));
  return (
    !dialect.hasCurlyQuotes &&
    !isElision &&
    !(/^(?:[)\]>.,!?"]|''s\b)/.test(text.slice(at - 1, at + 3)) && !opensAfterPunctuation(text, at)) &&
    !/^' [^']/.test(text.slice(at, at + 3))
  );
}

/** There a quote closes or is an apostrophe, as in `<a@b>'s`, except in `[']'` and `'x','y'`. */
function opensAfterPunctuation(text: string, at: number): boolean {
  return /^'[^\s\w']{1,3}'/.test(text.slice(at, at + 5)) || /^'[.,]'\w/.test(text.slice(at - 2, at + 2));
}

/** Prefers to pair quotes that nest, and falls back on the first that can close. */
function closeAscii(text: string): number {
  const quotes = /[`']/g;
  quotes.lastIndex = 2;
  let firstClose = 0;
  let depth = text[1] === text[0] && text[2] !== "'" ? 2 : 1;
  for (
    let seen = 0, quote = quotes.exec(text);
    quote && seen < MOST_QUOTES;
    seen++, quote = quotes.exec(text)
  ) {
    const at = quote.index;
    const after = text.slice(at + 1, at + 5);
    const followsSpace = /[\s(=]/.test(text[at - 1]);
    if (quote[0] === text[0] && followsSpace && /^[^\s'),.;:]/.test(after)) depth++;
    else if (quote[0] === "'" && /^(?:s|d|e[ds]|ing|th)?(?![A-Za-z0-9])/.test(after)) {
      // In `C-x '' the first quote is the key.
      if (after.startsWith("'") && depth === 1 && !/^\w''s\b/.test(text.slice(at - 1, at + 4))) continue;
      firstClose ||= at;
      if (--depth === 0) return at;
    }
  }
  return firstClose;
}

const CODE_WORDS = /^(\p{Ll}+ \p{Ll}+|.*\b\p{Ll}\b.*\b\p{Ll}\b.*)$/u;

const TITLE_CASE =
  /^\p{Lu}[\p{L}’'/+-]*[,:]?(?:\s(?:[\p{Lu}\d][\p{L}\d’'/+.-]*[,:]?|an?|and|for|in|of|on|the|to|with))+$/u;
/** Menu items and node names are in title case too. */
const BOOK_WORDS = /^(?:The|An?)\s\S{2,}\s|\s(?:Manual|Guide|Handbook|Dictionary)$|^Introduction\sto\s/;

/** Writers put the same quotes round code and the title of a book. Sphinx also puts them round italics and bold. */
function styleOf(content: string, { dialect, variables }: Context): Styled['type'] {
  if (BOOK_WORDS.test(content) && TITLE_CASE.test(content)) return 'citation';
  if (!dialect.isSphinx) return 'code';
  if (variables.has(content)) return 'variable';
  const text = content.replaceAll('\n', ' ');
  if (/^\p{Lu}\p{Ll}+( \p{L}+){0,5}:$/u.test(text)) return 'strong';
  const isPhrase = /^\p{L}[\p{L}’-]*[,:]?( [\p{L}\p{N}(“][\p{L}\p{N}’”)-]*[,.:?!]?)+$/u.test(text);
  // Two lower-case words may be a command, and single letters are variables in an expression.
  return (isPhrase && !CODE_WORDS.test(text)) || /‘|\*note\s/.test(text) ? 'emphasis' : 'code';
}
