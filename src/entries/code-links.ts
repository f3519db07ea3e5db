// Chooses the code that links to its definition. A wrong link is worse than none.
import type { Block, NodeTree } from '../document/tree.ts';
import { plainText } from '../document/walk.ts';
import { namesOf } from './entry-names.ts';
import type { Entry } from './entry.ts';
import { type CodeLink, linkableCode } from './link-code.ts';
import { allBlocksIn, type PageEntry, pageEntriesOf } from './page-entries.ts';
import { append, type EntryTable } from './table.ts';

/** What a manual's entries say about all its code. */
interface Habits {
  /** The words of the phrases in its index. */
  ordinaryWords: Set<string>;
  /** The node that describes most of its long options. A manual of many commands has none. */
  optionsNode?: string;
}

const NAME = /^[-@\\*]{0,2}[\p{L}_][\p{L}\p{N}_.:*+/<=>?!-]*$/u;
const WORD = /^\p{L}\p{Ll}*$/u;
const SHORTEST_WORD = 3;
/** Manuals define these as samples, and then use them for anything. */
const PLACEHOLDER = /^(?:foo|bar|baz|quux|foobar)$/i;
/** Ordinary words and values that a manual's index may not show to be such. */
const EVERYDAY = /^(?:true|false|none|null|nil|any|all|and|not|for|yes|off)$/i;
/** What a key does depends on the mode. */
const KEY = /^[CMSHsA]-/;
/** "The C version of ‘rand()’" is not the manual's own. */
const NAME_IN_C = /\b(?:C|C\+\+|POSIX|Unix)(?: [a-z]+){0,2} ‘([^’]+)’/g;
/** Any program has these. */
const COMMON_OPTION = /^--(?:help|version|verbose|quiet|debug)$/;
/** "‘sort’'s ‘-k’" and "the ‘-k’ option of ‘sort’". */
const OPTION_OF_COMMAND =
  /‘(?<before>[a-z][\w-]*)’(?:['’]s)?(?: command| utility| with)?(?: the| its)? ‘(?<option>-[^’]+)’|‘(?<given>-[^’]+)’(?: [\w-]+){0,2} (?:of|to|for|in)(?: the| GNU)? ‘(?<after>[a-z][\w-]*)’/g;

const habits = new WeakMap<EntryTable, Habits>();

/** Which of a node's code leads where. `linkCode` applies the list. */
export function codeLinksOf(table: EntryTable, node: string, tree: NodeTree): CodeLink[] {
  if (!habits.has(table)) habits.set(table, habitsOf(table));
  const { ordinaryWords, optionsNode } = habits.get(table)!;
  const paragraphs = paragraphsOf(tree.blocks).join('\n');
  const prose = new Set(wordsOf(paragraphs.replace(/‘[^‘’]*’/g, '')));
  const foreign = foreignCodeIn(paragraphs, node);
  const onPage = new Map<string, PageEntry[]>();
  for (const entry of pageEntriesOf(tree)) for (const name of namesOf(entry)) append(onPage, name, entry);

  const isOrdinary = (name: string): boolean =>
    WORD.test(name) &&
    (name.length < SHORTEST_WORD ||
      EVERYDAY.test(name) ||
      [prose, ordinaryWords].some((words) => words.has(name.toLowerCase())));
  const isOwnOption = (name: string, entry: Entry): boolean =>
    entry.node === node || (entry.node === optionsNode && name.startsWith('--') && !COMMON_OPTION.test(name));

  const codes = new Set(linkableCode(tree.blocks).map(({ children }) => plainText(children)));
  return [...codes].flatMap((code): CodeLink[] => {
    const name = code.replace(/ ?\(\)$/, '');
    if (!NAME.test(name) || [PLACEHOLDER, KEY].some((pattern) => pattern.test(name))) return [];
    if (foreign.has(code) || (name === code && isOrdinary(name))) return [];
    const entry = onlyDefinitionOf(name, table);
    if (!entry || (entry.kind === 'option' && !isOwnOption(name, entry))) return [];
    const link = { code, node: entry.node, at: name };
    if (entry.node !== node) return [link];
    const own = onPage.get(name);
    return own ? [{ ...link, except: [own[0].line, own.at(-1)!.lastLine] }] : [];
  });
}

function onlyDefinitionOf(name: string, table: EntryTable): Entry | undefined {
  const all = table
    .named(name)
    .filter((entry) => entry.kind !== 'index' && entry.kind !== 'heading' && namesOf(entry).includes(name));
  const [first] = all;
  // The signatures of one function are one definition. The methods of two classes are not.
  const isSame = ({ node, kind, category, label }: Entry): boolean =>
    node === first.node &&
    kind === first.kind &&
    category === first.category &&
    (kind !== 'definition' || label === first.label);
  if (!first || !all.every(isSame)) return undefined;
  if (first.kind === 'definition') return first.label === name || name.includes('.') ? first : undefined;
  // Tables list all sorts of things. Only the index shows that a term is defined there.
  return first.kind === 'option' || all.some((entry) => table.isIndexed(entry)) ? first : undefined;
}

function habitsOf({ entries }: EntryTable): Habits {
  const phrases = entries.filter(({ kind, label }) => kind === 'index' && /^\p{L}+,? \p{L}/u.test(label));
  const options = entries.filter(({ kind, label }) => kind === 'option' && label.includes('--'));
  // Entries are in file order, so a node that has most of them has the middle one.
  const middle = options[options.length >> 1]?.node;
  const hasMost = options.filter(({ node }) => node === middle).length > options.length / 2;
  return {
    ordinaryWords: new Set(phrases.flatMap(({ label }) => wordsOf(label))),
    optionsNode: hasMost ? middle : undefined,
  };
}

/** The code that the text says belongs to another command or language. */
function foreignCodeIn(text: string, node: string): Set<string> {
  const own = wordsOf(node);
  const options = [...text.matchAll(OPTION_OF_COMMAND)]
    .map(({ groups }) => groups!)
    .filter(({ before, after }) => !own.includes(before ?? after))
    .map(({ option, given }) => option ?? given);
  return new Set([...options, ...Array.from(text.matchAll(NAME_IN_C), ([, code]) => code)]);
}

/** The text of each paragraph, with all that is not plain in quotes. */
function paragraphsOf(blocks: Block[]): string[] {
  return allBlocksIn(blocks).flatMap((block) =>
    block.type === 'paragraph'
      ? block.content
          .map((inline) => (inline.type === 'text' ? inline.text : `‘${plainText([inline])}’`))
          .join('')
      : [],
  );
}

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/[\p{L}\p{N}_-]+/gu) ?? [];
}
