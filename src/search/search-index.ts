// The format of a manual's search index, and reading it from stored files. docs/search.md describes the design.
import type { EntryKind } from '../entries/entry.ts';
import { cached } from '../format/cache.ts';
import { type Stemmer, stemmerFor } from './language.ts';
import { type Load, type ShardList, Shards } from './shards.ts';

/** Nodes are numbered in reading order. */
export interface IndexedNode {
  name: string;
  /** Without its number. */
  title: string;
  parent?: number;
}

/** What a row's word is: a whole token, a part of one such as `file` in `find-file`, or a whole name. */
export const ROLE = { token: 0, part: 1, name: 2 };

export type NameKind = EntryKind | 'node' | 'anchor';

/**
 * A title, anchor or entry, as a tuple to keep the files small. An index entry for a definition has that
 * one's line and label.
 */
export type Named = [
  node: number,
  /** Its index among the node's names. */
  id: number,
  kind: NameKind,
  /** In a word's row, the name's word count. In a name's row, the confidence in percent that this is its definition. */
  measure: number,
  line?: number,
  label?: string,
  shownKind?: EntryKind | '',
  category?: string,
  /** An earlier entry of the node has its name, so `?at=` does not lead here. */
  isRepeat?: 1 | '',
];

/** The indices of a `Named`'s fields. */
export const FIELD = { node: 0, id: 1, kind: 2, measure: 3, line: 4, label: 5, shownKind: 6 } as const;

export function shownKindOf(named: Named): NameKind {
  return named[FIELD.shownKind] || named[FIELD.kind];
}

/** How the rows of names and words start. The key is a word's stem, or a folded name. */
export type KeyedRow = [key: string, word: string, role: number, items: unknown[], ...rest: unknown[]];

export type NameRow = [key: string, word: string, role: number, named: Named[]];

export type WordRow = [
  stem: string,
  word: string,
  role: number,
  /** Delta-encoded: for each node its delta as a negative number, and then the deltas of its positions. */
  postings: number[],
  /** The nodes that menus and the labels of links describe with the word, once for each time. */
  described?: number[],
  /** The nodes that are linked to just after the word. */
  introduced?: number[],
  /** The nodes that have it in a quoted term. */
  defined?: number[],
];

/** Words with the same start or end, and for each the logarithm of its count. */
export type SpellingRow = [key: string, words: string[], frequencies: number[]];

/** The vocabulary of a manual or a site. */
export interface Lexicon {
  language: string;
  stem: Stemmer;
  tables: Shards<KeyedRow>[];
  spelling: () => Promise<Shards<SpellingRow>>;
  /** Info's index look-up finds a word inside others, such as `color` in `watercolor`. These replace its synonyms. */
  containing?: (word: string) => Promise<string[]>;
}

export interface TextTables {
  words: Shards<WordRow>;
  spelling: Shards<SpellingRow>;
  /** By node: about how many tokens it has, and how many links lead to it. */
  lengths: number[];
  links: number[];
}

/** A manual's index. Each part is loaded or built when it is first asked for. */
export interface SearchIndex {
  language: string;
  stem: Stemmer;
  nodes: IndexedNode[];
  names: () => Promise<Shards<NameRow>>;
  /** The plain words of the names. */
  nameWords: () => Promise<string[]>;
  text: () => Promise<TextTables>;
  /** A node's text for literal search, with its line numbers unchanged. */
  textOf: (node: number) => Promise<string>;
  /** From 0 to 1: how much of `text` is built. */
  progress: () => number;
  /** Reading its text downloads nothing. */
  isLocal?: boolean;
}

/** The index's head file, which lists the others. Data by node is stored in columns, which compress better. */
export interface IndexHead {
  language: string;
  nodes: { names: string[]; titles: string[]; parents: number[]; lengths: number[]; links: number[] };
  names: ShardList;
  nameWords: string;
  words: ShardList;
  spelling: ShardList;
  /** Each file is a list of texts, from this node's on. */
  texts: [firstNode: number, file: string][];
}

/** How many parsed shards an index keeps. A query needs up to about forty. */
export const CACHED_SHARDS = 100;
/** A literal search reads all the text again at each keystroke. This holds about 20 MB of it. */
const CACHED_TEXTS = 1000;

export async function openIndex(headFile: string, loadFile: Load): Promise<SearchIndex> {
  const head = (await loadFile(headFile)) as IndexHead;
  const { language, texts } = head;
  const { names, titles, parents, lengths, links } = head.nodes;
  const load = cached(loadFile, CACHED_SHARDS);
  const loadTexts = cached(loadFile, CACHED_TEXTS);
  return {
    language,
    stem: await stemmerFor(language),
    nodes: names.map((name, at) => ({
      name,
      title: titles[at] || name,
      parent: parents[at] === 0 ? undefined : at - parents[at],
    })),
    names: async () => new Shards(head.names, load),
    nameWords: () => load(head.nameWords) as Promise<string[]>,
    text: async () => ({
      words: new Shards(head.words, load),
      spelling: new Shards(head.spelling, load),
      lengths,
      links,
    }),
    async textOf(node) {
      const [first, file] = texts.findLast(([start]) => start <= node)!;
      return ((await loadTexts(file)) as string[])[node - first];
    },
    progress: () => 1,
  };
}

/** Calls `visit` for each occurrence in a row's postings. */
export function forEachPosting(postings: number[], visit: (node: number, position: number) => void): void {
  let [node, position] = [-1, 0];
  for (const step of postings) {
    if (step >= 0) {
      visit(node, (position += step));
    } else {
      node -= step;
      position = 0;
    }
  }
}
