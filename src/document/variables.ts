// Marks placeholders once a node's tree is there, as the evidence for one may be anywhere in it.
import type { NodeSource } from './context.ts';
import type { Block, Inline, Text } from './tree.ts';
import { adjectivesIn, capitalsInTitles, isVariable, type Uses } from './variable-names.ts';
import { plainText, walkRuns } from './walk.ts';

type Use = keyof Uses;

/** A text with words in capitals, and the inlines that it is one of. */
interface Holder {
  text: Text;
  siblings: Inline[];
  use: Use;
  words: { name: string; at: number }[];
}

/** `FILE`, `FILE-NAME` or the `N` of `Nth`, but not the keys `C-x` and `M-X`, the option `-C`, `I/O`, `U.S.` and `C++`. */
const CAPITALS =
  /(?<!\w|\b[A-Z]-|\bI\/)(?![ACHMS]-|I\/O|[AI]s|(?<=(?<!\w)-)[A-Z]\b)[A-Z][A-Z\d]*(?:[-_][A-Z\d]+)*(?=(?:th|s)?(?!\w|\.[A-Z]\.|\+))/g;
/** `THERE IS NO WARRANTY` */
const SHOUTING = /\b[A-Z]{2,}(?: +[A-Z]{2,}\b)+/g;
/** An argument in any case, but no type such as `FILE *`. */
const ARGUMENT = /(?<![\w'‘.-])\p{L}[\p{L}\d_-]*(?![\w-]| \*)/gu;
/** Bounds how often a node is searched for a word in lower case. */
const MOST_NAMES = 500;
/** A category, a prefix, a name and the rest. */
const SIGNATURE_PARTS = 4;

export function markVariables(blocks: Block[], { name: nodeName, text, dialect }: NodeSource): void {
  const holders: Holder[] = [];

  const acronyms = new Set([...(dialect.acronyms ?? []), ...capitalsInTitles(nodeName)]);
  walkRuns(blocks, (inlines, block, index) => {
    const use = useIn(inlines, block, index);

    if (use === 'asAcronym') for (const name of capitalsInTitles(plainText(inlines))) acronyms.add(name);
    else if (use) collect(inlines, use, holders);
  });
  if (holders.length === 0) return;

  const adjectives = new Set(adjectivesIn(text));
  const variables = new Set<string>();
  for (const [name, found] of [...usesIn(holders)]
    .filter(([, { inCapitals }]) => inCapitals)
    .slice(0, MOST_NAMES)) {
    const uses = { ...found, asAcronym: acronyms.has(name), asAdjective: adjectives.has(name) };
    if (isVariable(name, uses, (word) => hasWord(text, word))) variables.add(name);
  }
  replaceTexts(holders, variables);
}

function useIn(inlines: Inline[], block: Block, index: number): Use | undefined {
  switch (block.type) {
    case 'heading':
      return 'asAcronym';
    case 'paragraph':
      // 2. VERBATIM COPYING
      return inlines.length === 1 && /^[^a-z]*$/.test(plainText(inlines)) ? undefined : 'inProse';
    case 'terms':
      // A term such as `REPLY` may be a name, and says no more than an example does.
      return /^[A-Z]+$/.test(plainText(inlines)) ? 'inExample' : 'inTerm';
    case 'example':
      return 'inExample';
    case 'definition': {
      // A prefix is a type, unless it holds results: `[W, T] = weigh (HIVE)`
      const holdsArguments =
        inlines === block.signatures[Math.floor(index / SIGNATURE_PARTS)].rest ||
        plainText(inlines).endsWith('= ');
      return holdsArguments ? 'asArgument' : undefined;
    }
    default:
      return undefined;
  }
}

function collect(inlines: Inline[], use: Use, holders: Holder[]): void {
  for (const inline of inlines) {
    if (inline.type === 'text') {
      const words = wordsIn(inline.text, use);
      if (words.length > 0) holders.push({ text: inline, siblings: inlines, use, words });
    } else if (inline.type === 'code') {
      const [first, second] = inline.children;
      const isName = !second && first?.type === 'text' && /^[A-Z\d_ ]+$/.test(first.text);
      collect(inline.children, isName ? 'asCode' : use === 'inTerm' ? use : 'inCode', holders);
    } else if (inline.type === 'emphasis' || inline.type === 'strong') collect(inline.children, use, holders);
  }
}

function wordsIn(text: string, use: Use): Holder['words'] {
  if (use === 'asArgument')
    return Array.from(text.matchAll(ARGUMENT), ({ 0: name, index: at }) => ({ name, at }));
  // Most text has none, and this is quicker to find out.
  if (!/[A-Z](?![a-z])|[A-Z]th\b/.test(text)) return [];
  const quiet = use === 'inProse' ? text.replace(SHOUTING, (shout) => ' '.repeat(shout.length)) : text;
  return Array.from(quiet.matchAll(CAPITALS), ({ 0: name, index: at }) => ({ name, at })).filter(
    ({ name, at }) => {
      const after = text.slice(at + name.length, at + name.length + 8);
      // `HOME=` sets a variable of the shell.
      if (use === 'inExample') return !after.startsWith('=');
      return use !== 'inProse' || !isArticleOrPronoun(name, text.slice(Math.max(0, at - 2), at), after);
    },
  );
}

/** `A kiln is hot` and `I think`, but not `the rows of A` or `A must be square`. */
function isArticleOrPronoun(name: string, before: string, after: string): boolean {
  if (name !== 'A' && name !== 'I') return false;
  const standsForNoun = /^(?:[^ '’]| (?:is|and|or|must|may|can|has|[=+*<>-]) )/.test(after);
  return !standsForNoun && (name === 'I' || !/[a-z,] /.test(before));
}

function usesIn(holders: Holder[]): Map<string, Uses> {
  const uses = new Map<string, Uses>();
  for (const { text, words, use } of holders) {
    for (const { name, at } of words) {
      // `$HOME` is no sign of a placeholder, though `$N` may be one.
      const key = name.toUpperCase();
      const isSign = !/[$@%\\]/.test(text.text[at - 1] ?? '') || use === 'asArgument';
      uses.set(key, {
        ...uses.get(key),
        ...(isSign && { [use]: true }),
        ...(key === name && { inCapitals: true }),
      });
    }
  }
  return uses;
}

function hasWord(text: string, word: string): boolean {
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + word.length)) {
    const after = text.slice(at + word.length, at + word.length + 2);
    if (!/[\w‘'`-]/.test(text[at - 1] ?? '') && /^s?(?![\w-])/.test(after)) return true;
  }
  return false;
}

function replaceTexts(holders: Holder[], variables: Set<string>): void {
  const parts = new Map<Inline, Inline[]>();
  const changed = new Set<Inline[]>();
  for (const { text, siblings, use, words } of holders) {
    const marked = words.filter(({ name }) => variables.has(name.toUpperCase()));
    if (marked.length === 0 || use === 'asCode') continue;
    parts.set(text, split(text, marked));
    changed.add(siblings);
  }
  for (const siblings of changed)
    for (const inline of siblings.splice(0).flatMap((old) => parts.get(old) ?? old)) siblings.push(inline);
}

function split({ text, line }: Text, words: Holder['words']): Inline[] {
  const inlines: Inline[] = [];
  let done = 0;
  for (const { name, at } of words) {
    if (at > done) inlines.push({ type: 'text', text: text.slice(done, at), line });
    inlines.push({ type: 'variable', children: [{ type: 'text', text: name, line }] });
    done = at + name.length;
  }
  if (done < text.length) inlines.push({ type: 'text', text: text.slice(done), line });
  return inlines;
}
