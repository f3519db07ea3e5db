// Search indices for `serve` and `search`: from the cache, or else compiled and added to it.
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { version } from '../../../package.json';
import { pauses } from '../../format/pause.ts';
import type { Store } from '../../search/shards.ts';
import type { Digest } from '../../search/site-index.ts';
import { FileStamps, type Stamps } from '../file-stamps.ts';
import { type Input, openInput } from '../input.ts';
import { pack } from '../site/pack.ts';
import { shortHash } from '../site/shell.ts';
import { type Pack, readPack, trimCache, writePack } from './packs.ts';

export interface CachedIndex extends Facts {
  /** A file's gzipped bytes, by the hash of its content. */
  read: (hash: string) => Promise<Uint8Array | undefined>;
}

interface Facts {
  /** The hashes of the index's head file, and of a manual's `Digest`. */
  head: string;
  digest?: string;
  /** A message for each subfile that could not be read. */
  faults?: string[];
}

/** From 0 to 1. */
type OnProgress = (progress: number) => void;

/** Indices are compiled one at a time, which bounds the memory. */
let queue: Promise<unknown> = Promise.resolve();

export function manualIndex(input: Input, language?: string, onProgress?: OnProgress): Promise<CachedIndex> {
  const { file, inMemory } = input;
  const pages = JSON.stringify([...(input.texinfo?.html.pages ?? [])]);
  return cachedIndex(
    ['manual', language ?? '', inMemory?.bytes ?? resolve(file), pages],
    async (store, stamps) => {
      const { writeIndex } = await import('../../search/build-index.ts');
      if (!inMemory) stamps.note(resolve(file));
      const manual = await openInput(input, inMemory ? undefined : stamps.sourceAt(resolve(dirname(file))));
      const { head, digest } = await writeIndex(manual, store, { language, pause: pauses(), onProgress });
      const faults = manual.faults.map(({ message }) => message);
      return { head, digest: await store(JSON.stringify(digest())), faults };
    },
  );
}

export function siteIndex(manuals: [name: string, index: CachedIndex][]): Promise<CachedIndex> {
  return cachedIndex(['site', ...manuals.flatMap(([name, { digest }]) => [name, digest!])], async (store) => {
    const { writeSiteIndex } = await import('../../search/site-index.ts');
    const digests: [string, Digest][] = [];
    for (const [name, index] of manuals)
      digests.push([name, (await loadFrom(index, index.digest!)) as Digest]);
    return { head: await writeSiteIndex(digests, store, pauses()) };
  });
}

export async function loadFrom({ read }: CachedIndex, hash: string): Promise<unknown> {
  return JSON.parse(gunzipSync((await read(hash))!).toString());
}

async function cachedIndex(
  identity: (string | Uint8Array)[],
  compile: (store: Store, stamps: FileStamps) => Promise<Facts>,
): Promise<CachedIndex> {
  type About = Facts & { stamps: Stamps };
  const key = shortHash(version, import.meta.url, ...identity);
  const compileAndKeep = async (): Promise<Pack<About>> => {
    const stamps = new FileStamps();
    // The command's own file is a dependency, since a rebuild may change the code but not the version.
    stamps.note(fileURLToPath(import.meta.url));
    const files = new Map<string, Uint8Array>();
    const packing: Promise<unknown>[] = [];
    const facts = await compile((json) => {
      const { hash, bytes } = pack(Buffer.from(json));
      packing.push(bytes.then((packed) => files.set(hash, packed)));
      return hash;
    }, stamps);
    await Promise.all(packing);
    const about = { ...facts, stamps: stamps.all() };
    const written = (await writePack(key, about, files)) ? await readPack<About>(key) : undefined;
    await trimCache();
    return written?.about.head === about.head ? written : { about, read: async (hash) => files.get(hash) };
  };
  const compileInTurn = (): Promise<Pack<About>> => (queue = queue.then(compileAndKeep, compileAndKeep));

  const known = await readPack<About>(key);
  const isFresh = known && !new FileStamps(known.about.stamps).haveChanged();
  let current = Promise.resolve(isFresh ? known : compileInTurn());
  const read = async (hash: string): Promise<Uint8Array | undefined> => {
    const used = current;
    try {
      return await (await used).read(hash);
    } catch {
      if (current === used) current = compileInTurn();
      return (await current).read(hash);
    }
  };
  return { ...(await current).about, read };
}
