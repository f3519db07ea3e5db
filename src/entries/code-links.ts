// Chooses the code that links to its definition. A wrong link is worse than none.
import type { NodeTree } from '../document/tree.ts';
import { plainText, walk } from '../document/walk.ts';
import { namesOf } from './entry-names.ts';
import type { Entry } from './entry.ts';
import { type CodeLink, linkableCode } from './link-code.ts';
import { pageEntriesOf } from './page-entries.ts';
import type { EntryTable } from './table.ts';

const NAME = /^[-@\\*]{0,2}[\p{L}_][\p{L}\p{N}_.:*+/<=>?!-]*$/u;
const WORD = /^\p{L}\p{Ll}*$/u;

const ordinaryWords = new WeakMap<EntryTable, Set<string>>();

/** Which of a node's code leads where. `linkCode` applies the list. */
export function codeLinksOf(table: EntryTable, node: string, tree: NodeTree): CodeLink[] {
  const onPage = pageEntriesOf(tree);
  const prose = proseWordsOf(tree);
  const isOrdinary = (name: string): boolean =>
    WORD.test(name) &&
    (name.length < 3 || prose.has(name.toLowerCase()) || ordinaryWordsOf(table).has(name.toLowerCase()));

  const codes = new Set(linkableCode(tree.blocks).map(({ children }) => plainText(children)));
  return [...codes].flatMap((code): CodeLink[] => {
    const name = code.replace(/ ?\(\)$/, '');
    if (!NAME.test(name) || (name === code && isOrdinary(name))) return [];
    const entry = onlyDefinitionOf(name, table);
    if (!entry || (entry.kind === 'option' && entry.node !== node)) return [];
    const link = { code, node: entry.node, at: name };
    if (entry.node !== node) return [link];
    const own = onPage.find((other) => namesOf(other).includes(name));
    return own ? [{ ...link, except: [own.line, own.lastLine] }] : [];
  });
}

function onlyDefinitionOf(name: string, table: EntryTable): Entry | undefined {
  const [first, ...others] = table
    .named(name)
    .filter((entry) => entry.kind !== 'index' && entry.kind !== 'heading' && namesOf(entry).includes(name));
  if (!first || others.some(({ node, category }) => node !== first.node || category !== first.category))
    return undefined;
  if (first.kind === 'definition') return first.label === name || name.includes('.') ? first : undefined;
  return first.kind === 'option' || table.isIndexed(first) ? first : undefined;
}

function proseWordsOf(tree: NodeTree): Set<string> {
  const words = new Set<string>();
  const styled = new Set<unknown>();
  walk(tree.blocks, (item, block) => {
    if ('children' in item) for (const child of item.children) styled.add(child);
    else if (item.type === 'text' && block.type === 'paragraph' && !styled.has(item))
      for (const word of wordsOf(item.text)) words.add(word);
  });
  return words;
}

/** The words of the phrases in the manual's index. */
function ordinaryWordsOf(table: EntryTable): Set<string> {
  if (!ordinaryWords.has(table)) {
    const phrases = table.entries.filter(
      ({ kind, label }) => kind === 'index' && /^\p{L}+,? \p{L}/u.test(label),
    );
    ordinaryWords.set(table, new Set(phrases.flatMap(({ label }) => wordsOf(label))));
  }
  return ordinaryWords.get(table)!;
}

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/[\p{L}\p{N}_-]+/gu) ?? [];
}
