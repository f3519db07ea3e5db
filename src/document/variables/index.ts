// Marks placeholders once a node's tree is there, as the evidence for one may be anywhere in it.
import type { NodeSource } from '../context.ts';
import type { Block, Inline, Text } from '../tree.ts';
import { adjectivesIn, capitalsInTitles, isVariable, typesIn, type Use, type Uses } from './names.ts';
import { plainText, walkRuns } from '../walk.ts';
import { hasWord, type Word, wordsIn } from './words.ts';

/** A text with words in capitals, and the inlines that it is one of. */
interface Holder {
  text: Text;
  siblings: Inline[];
  use: Use;
  words: Word[];
}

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
  const types = new Set(typesIn(text));
  const variables = new Set<string>();
  const names = [...usesIn(holders)].filter(([name, { inCapitals }]) => inCapitals && !types.has(name));
  for (const [name, found] of names.slice(0, MOST_NAMES)) {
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

function usesIn(holders: Holder[]): Map<string, Uses> {
  const uses = new Map<string, Uses>();
  for (const { text, words, use } of holders) {
    for (const { name, at } of words) {
      const key = name.toUpperCase();
      const found = uses.get(key) ?? {};
      // `$HOME` is no sign of a placeholder, though `$N` may be one.
      if (use === 'asArgument' || !/[$@%\\]/.test(text.text[at - 1] ?? '')) found[use] = true;
      if (key === name) found.inCapitals = true;
      uses.set(key, found);
    }
  }
  return uses;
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

function split({ text, line }: Text, words: Word[]): Inline[] {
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
