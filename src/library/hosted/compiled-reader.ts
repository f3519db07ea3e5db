import type { NodeTree } from '../../document/tree.ts';
import { InfoError } from '../../format/errors.ts';
import { closestSpelling, foldName, type Names } from '../../format/names.ts';
import { lastAtOrBelow } from '../../format/sorted.ts';
import { cached } from '../../format/cache.ts';
import { downloadJson } from '../download.ts';
import type { PageImage } from '../page-image.ts';
import type { FinishedNode, ManualReader, ReaderListener } from '../reader.ts';
import {
  compiledName,
  type EntryShard,
  errorOf,
  type Fault,
  KEYS,
  type Manifest,
  type NameShard,
  type Piece,
  shardOf,
} from './compiled.ts';
import { indexLoader } from './index-files.ts';

const PIECES_CACHED = 16;

/** Reads the compiled manual whose manifest is at `url`. */
export async function compiledReader(url: URL, listener: ReaderListener): Promise<ManualReader> {
  const load = <Content>(name: string): Promise<Content> => downloadJson<Content>(new URL(name, url));
  const first = await downloadJson<Manifest | Fault>(url);
  if ('reason' in first) throw errorOf(first);
  let manifest = first;
  const { manual, dialect, facts, shards, pieceSizes, mainFile, isOnDemand } = manifest;
  const nameOf = (key: string): string => compiledName(key, manifest.files[key]);
  const file = cached(load) as typeof load;
  const piece = cached(load<Piece>, PIECES_CACHED);
  const pieceKeys = Object.keys(manifest.files);
  let nodeCount = 0;
  const pieceStarts = pieceSizes.map((size) => (nodeCount += size) - size);

  const namesIn = cached(async (shard: number) => new Map(await load<NameShard>(nameOf(KEYS.names(shard)))));
  /** Finds the node or anchor for a name, in any spelling. */
  async function resolve(name: string): Promise<NameShard[number] | undefined> {
    const rows = await namesIn(shardOf(name, shards));
    const folded = foldName(name);
    const alike = rows.has(name) ? [name] : [...rows.keys()].filter((other) => foldName(other) === folded);
    const spelling = closestSpelling(name, alike);
    return spelling === undefined ? undefined : [spelling, rows.get(spelling)!];
  }

  /** The parser looks names up synchronously, so a first pass only collects those that it needs. */
  async function originalOf({ node, anchors }: FinishedNode, text: string): Promise<NodeTree> {
    const { original } = await import('../../document/original.ts');
    const source = { manual, dialect, name: node, text, anchors };
    const spellings = new Map<string, string | undefined>();
    const spellingOf = (name: string): string | undefined =>
      spellings.has(name) ? spellings.get(name) : void spellings.set(name, undefined);
    const names: Names = { has: (name) => spellingOf(name) === name, resolve: spellingOf };
    original(source, names);
    await Promise.all(
      [...spellings.keys()].map(async (name) => spellings.set(name, (await resolve(name))?.[0])),
    );
    return original(source, names);
  }

  const followSuccessor = cached(async (successor: string) => {
    manifest = await load<Manifest>(successor);
    listener.onChange();
  });

  return {
    async node(name, withOriginal) {
      const [spelling, index] = (await resolve(name)) ?? [];
      if (index === undefined) throw new InfoError('no-node', mainFile, `has no node “${name}”`);
      if (typeof index !== 'number') throw errorOf(index);
      const number = lastAtOrBelow(pieceStarts, index);
      const place = index - pieceStarts[number];
      const nodes = await piece(nameOf(pieceKeys[number]) + (isOnDemand ? `?only=${place}` : ''));
      const { text, ...found } = nodes[nodes.length > 1 ? place : 0];
      if (manifest.successor) followSuccessor(manifest.successor).catch(() => undefined);
      return {
        ...found,
        original: withOriginal ? await originalOf(found, text) : undefined,
        facts,
        anchor: found.anchors.find((anchor) => anchor.name === spelling),
      };
    },
    async placesOf(wanted) {
      const rows = await file<EntryShard>(nameOf(KEYS.entries(shardOf(wanted, shards))));
      return rows.map(([name, node, weight]) => ({ name, node, weight }));
    },
    contents: () => file(nameOf(KEYS.contents)),
    searchIndex: cached(async () => {
      const { openIndex } = await import('../../search/search-index.ts');
      return openIndex(manifest.files[KEYS.search], indexLoader(url, listener.onProgress));
    }),
    async image(src) {
      const images = await file<[string, PageImage][]>(nameOf(KEYS.images));
      const found = images.find(([known]) => known === src)?.[1];
      return found && { ...found, url: new URL(found.url, url).href };
    },
  };
}
