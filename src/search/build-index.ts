// Builds a manual's search index: in memory for an open manual, or as files for a site or the cache.
import type { Manual } from '../document/manual.ts';
import { splitTitle } from '../document/title-number.ts';
import type { Pause } from '../entries/entry.ts';
import { cached } from '../format/cache.ts';
import type { InfoNode } from '../format/node-table.ts';
import { indexNames } from './index-names.ts';
import { indexText } from './index-text.ts';
import { baseLanguageOf, type Stemmer, stemmerFor } from './language.ts';
import { searchableTextOf, withBareReferences } from './node-text.ts';
import {
  type IndexedNode,
  type IndexHead,
  type NameRow,
  ROLE,
  type SearchIndex,
  type WordRow,
} from './search-index.ts';
import { cut, type ShardList, Shards, type Store, writeShards } from './shards.ts';
import { type Digest, digestOf } from './site-index.ts';
import { countWords, spellingRowsOf } from './spelling.ts';

interface Options {
  /** The configured language, which overrides the manual's own. */
  language?: string;
  pause?: Pause;
  /** From 0 to 1. */
  onProgress?: (progress: number) => void;
}

/** What every part of an index is made from. */
interface Basis extends Required<Options> {
  manual: Manual;
  stem: Stemmer;
  /** Both in reading order. */
  infoNodes: InfoNode[];
  nodes: IndexedNode[];
  store: Store;
}

/** The most characters in a file of each kind. Gzipped, one has about 5 kB. */
const FILE_SIZE = { names: 40_000, words: 20_000, spelling: 20_000, texts: 24_000 };
/** The shares of the work that the names and reading the text take. */
const PROGRESS = { names: 0.35, text: 0.5 };
/** An in-memory index caches fewer parsed shards than a stored one, since a miss costs no download. */
const PARSED_SHARDS = 30;

const inMemory = new WeakMap<Manual, Promise<SearchIndex>>();

/** The index of an open manual. It is built once, and each part when it is first needed. */
export function indexOf(manual: Manual, pause: Pause = () => undefined): Promise<SearchIndex> {
  if (!inMemory.has(manual)) inMemory.set(manual, indexInMemory(manual, pause));
  return inMemory.get(manual)!;
}

async function indexInMemory(manual: Manual, pause: Pause): Promise<SearchIndex> {
  // JSON in UTF-8 takes a fraction of the memory that the parsed rows would.
  const files: Uint8Array[] = [];
  const store: Store = (json) => String(files.push(new TextEncoder().encode(json)) - 1);
  let progress = 0;
  const basis = await basisOf(manual, store, { pause, onProgress: (share) => (progress = share) });
  const load = cached(
    async (name: string) => JSON.parse(new TextDecoder().decode(files[Number(name)])) as unknown,
    PARSED_SHARDS,
  );
  const named = cached(() => writeNames(basis).then(({ names, nameWords }) => ({ names, nameWords })));
  return {
    language: basis.language,
    stem: basis.stem,
    nodes: basis.nodes,
    names: async () => new Shards((await named()).names, load),
    nameWords: async () => load((await named()).nameWords) as Promise<string[]>,
    text: cached(async () => {
      const { words, spelling, lengths, links } = await writeWords(basis);
      progress = 1;
      return { words: new Shards(words, load), spelling: new Shards(spelling, load), lengths, links };
    }),
    textOf: async (node) => textOf(basis, node),
    progress: () => progress,
    isLocal: true,
  };
}

/** Stores a manual's index. Returns the head file for `openIndex`, and the manual's digest for the site-wide index. */
export async function writeIndex(
  manual: Manual,
  store: Store,
  options: Options = {},
): Promise<{ head: string; digest: () => Digest }> {
  const basis = await basisOf(manual, store, options);
  const { language, nodes } = basis;
  const { names, nameWords, nameRows } = await writeNames(basis);
  const { words, spelling, lengths, links, wordRows } = await writeWords(basis);
  const head: IndexHead = {
    language,
    nodes: {
      names: nodes.map(({ name }) => name),
      titles: nodes.map(({ name, title }) => (title === name ? '' : title)),
      parents: nodes.map(({ parent }, at) => at - (parent ?? at)),
      lengths,
      links,
    },
    names,
    nameWords,
    words,
    spelling,
    texts: await writeTexts(basis),
  };
  return { head: await store(JSON.stringify(head)), digest: () => digestOf(language, nameRows, wordRows) };
}

async function basisOf(manual: Manual, store: Store, options: Options): Promise<Basis> {
  const { pause = () => undefined, onProgress = () => undefined } = options;
  const language = baseLanguageOf(options.language ?? manual.language);
  const numbers = new Map<InfoNode | undefined, number>();
  const [infoNodes, nodes]: [InfoNode[], IndexedNode[]] = [[], []];
  for (const { node } of manual.outline.walk()) {
    numbers.set(node, infoNodes.push(node) - 1);
    const parent = numbers.get(manual.outline.parentOf(node));
    nodes.push({ name: node.name, title: splitTitle(manual.titleOf(node)).text, parent });
    await pause();
  }
  return { manual, language, stem: await stemmerFor(language), infoNodes, nodes, store, pause, onProgress };
}

async function writeNames({
  manual,
  infoNodes,
  nodes,
  stem,
  store,
  pause,
  onProgress,
}: Basis): Promise<{ names: ShardList; nameWords: string; nameRows: NameRow[] }> {
  onProgress(0);
  const nameRows = await indexNames(manual, infoNodes, nodes, stem, pause);
  const words = nameRows
    .filter(([, word, role]) => role !== ROLE.name && /^\p{L}{5,}$/u.test(word))
    .map(([, word]) => word);
  return {
    nameRows,
    names: await writeShards(nameRows, FILE_SIZE.names, store, pause),
    nameWords: await store(JSON.stringify([...new Set(words)].sort())),
  };
}

async function writeWords({
  manual,
  infoNodes,
  stem,
  store,
  pause,
  onProgress,
}: Basis): Promise<
  Pick<IndexHead, 'words' | 'spelling'> & { lengths: number[]; links: number[]; wordRows: WordRow[] }
> {
  const onRead = (node: number): void =>
    onProgress(PROGRESS.names + (PROGRESS.text * node) / infoNodes.length);
  const { rows, lengths, links } = await indexText(manual, infoNodes, stem, pause, onRead);
  const words = await writeShards(rows, FILE_SIZE.words, store, pause);
  const spelling = await writeShards(spellingRowsOf(countWords(rows)), FILE_SIZE.spelling, store, pause);
  return { words, spelling, lengths, links, wordRows: rows };
}

async function writeTexts(basis: Basis): Promise<IndexHead['texts']> {
  const { nodes, store, pause } = basis;
  const all: string[] = [];
  const depths: number[] = [];
  for (const [node, { parent }] of nodes.entries()) {
    all.push(textOf(basis, node));
    depths.push(parent === undefined ? 0 : depths[parent] + 1);
    await pause();
  }
  const sizes = all.map(({ length }) => length);
  const texts: IndexHead['texts'] = [];
  // Hits cluster in a chapter or section, so files are best cut between those.
  for (const [from, to] of cut(sizes, FILE_SIZE.texts, (node) => depths[node] / 2))
    texts.push([from, await store(JSON.stringify(all.slice(from, to)))]);
  return texts;
}

function textOf({ manual, infoNodes }: Basis, node: number): string {
  return withBareReferences(searchableTextOf(manual, infoNodes[node]));
}
