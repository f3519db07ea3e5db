// Chooses the code that may link to a definition: names, but not ordinary words, parameters or others' names.
import type { Block, NodeTree } from '../document/tree.ts';
import { allBlocksIn, plainText, signaturesIn } from '../document/walk.ts';
import { append } from '../format/append.ts';
import { namesOf } from './entry-names.ts';
import { type CodeLink, linkableCode } from './link-code.ts';
import { linkTargetOf } from './link-target.ts';
import { type PageEntry, pageEntriesOf } from './page-entries.ts';
import type { EntryTable } from './table.ts';

const NAME = /^(?:-\d|[-@\\*_]{0,2}\p{L}[\p{L}\p{N}_.:*+/<=>?!-]*)$/u;
const OPTION_WITH_VALUE = /^(--?\w[\w-]*)(?:=| (?!-))(?!.* -)/;
const WORD = /^\p{L}\p{Ll}*$/u;
const SHORTEST_WORD = 3;
/** Manuals define these as samples, and then use them for anything. */
const PLACEHOLDER = /^(?:foo|bar|baz|quux|foobar)$/i;
/** Ordinary words and values that a manual's index may not show to be such. */
const EVERYDAY = /^(?:true|false|none|null|nil|any|all|and|not|for|yes|off)$/i;
/** Text that has these speaks of C's types, whatever a manual defines by their names. */
const C_TYPE = /^(?:bool|char|short|int|long|float|double|void|s?size_t|u?int(?:\d+|ptr)(?:_t)?|ptrdiff_t)$/;
const PARAMETER =
  /‘(\w+)’ (?:keyword |optional )?(?:parameter|argument)\b|\b(?:parameter|argument)s? ‘(\w+)’/g;
/** What a key does depends on the mode. */
const KEY = /^[CMSHsA]-/;
/** "The C version of ‘rand()’" is not the manual's own. */
const NAME_IN_C = /\b(?:C|C\+\+|POSIX|Unix)(?: [a-z]+){0,2} ‘([^’]+)’/g;
/** "‘sort’'s ‘-k’", "the pager's ‘-R’" and "the ‘-k’ option of ‘sort’". */
const OPTION_OF_COMMAND =
  /‘?(?<before>(?<=‘)[a-z][\w-]*(?=’)|\b[a-z]+(?=['’]s ))’?(?:['’]?s)?(?: command| utility| with)?(?: the| its)? ‘(?<option>-[^’]+)’|‘(?<given>-[^’]+)’(?: [\w-]+){0,2} (?:of|to|for|in)(?: the| GNU)? ‘(?<after>[a-z][\w-]*)’/g;

const indexWords = new WeakMap<EntryTable, Set<string>>();

/** Which of a node's code leads where. `linkCode` applies the list. */
export function codeLinksOf(table: EntryTable, node: string, tree: NodeTree): CodeLink[] {
  const codes = new Set(linkableCode(tree.blocks).map(({ children }) => plainText(children)));
  if (codes.size === 0) return [];
  const paragraphs = paragraphsOf(tree.blocks).join('\n');
  let words: Set<string> | undefined;
  const ownWords = (): Set<string> => (words ??= new Set(wordsOf(paragraphs.replace(/‘[^‘’]*’/g, ''))));
  const foreign = foreignCodeIn(paragraphs, node);
  const parameters = parametersIn(tree, paragraphs);
  const onPage = new Map<string, PageEntry[]>();
  for (const entry of pageEntriesOf(tree)) for (const name of namesOf(entry)) append(onPage, name, entry);

  const isOrdinary = (name: string): boolean =>
    WORD.test(name) &&
    (name.length < SHORTEST_WORD ||
      EVERYDAY.test(name) ||
      indexWordsOf(table).has(name.toLowerCase()) ||
      ownWords().has(name.toLowerCase()));

  return [...codes].flatMap((code): CodeLink[] => {
    // `--color=auto` and `-k 2` are described under the option alone.
    const flag = table.named(code).length === 0 ? OPTION_WITH_VALUE.exec(code)?.[1] : undefined;
    const name = flag ?? code.replace(/ ?\(\)$/, '');
    if (!NAME.test(name) || PLACEHOLDER.test(name) || KEY.test(name) || foreign.has(code)) return [];
    if (name === code && (isOrdinary(code) || C_TYPE.test(code) || parameters.has(code))) return [];
    const target = linkTargetOf(table, name, node);
    if (target?.node !== node) return target ? [{ code, ...target }] : [];
    const own = onPage.get(name);
    return own ? [{ code, ...target, except: [own[0].line, own.at(-1)!.lastLine] }] : [];
  });
}

/** The words of the phrases in the manual's index. */
function indexWordsOf(table: EntryTable): Set<string> {
  if (!indexWords.has(table)) {
    const phrases = table.entries.filter(
      ({ kind, label }) => kind === 'index' && /^\p{L}+,? \p{L}/u.test(label),
    );
    // An entry such as "funcall, and debugging" starts with a name.
    indexWords.set(table, new Set(phrases.flatMap(({ label }) => wordsOf(label.replace(/^\S+, /, '')))));
  }
  return indexWords.get(table)!;
}

/** The names in the brackets of the node's signatures, and those that its text calls parameters. */
function parametersIn(tree: NodeTree, text: string): Set<string> {
  const lists = signaturesIn(tree.blocks)
    .map(({ rest }) => plainText(rest).trim())
    .filter((rest) => rest.startsWith('('));
  return new Set([
    ...lists.flatMap((list) =>
      Array.from(list.matchAll(/[(,[] *\**([a-z]\w*)(?= *[,=:)[\]])/g), ([, name]) => name),
    ),
    ...Array.from(text.matchAll(PARAMETER), ([, before, after]) => before ?? after),
  ]);
}

/** The code that the text says belongs to another command or language. */
function foreignCodeIn(text: string, node: string): Set<string> {
  const own = wordsOf(node);
  const options = [...(text.includes('‘-') ? text.matchAll(OPTION_OF_COMMAND) : [])]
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
