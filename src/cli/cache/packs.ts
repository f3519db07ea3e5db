// The user's cache folder. Each file in it is a pack of gzipped files, which is replaced whole and checked when read.
// Any failure here only means that the work is done again.
import envPaths from 'env-paths';
import { randomUUID } from 'node:crypto';
import { mkdir, open, readdir, rename, rm, stat, utimes, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { shortHash } from '../site/shell.ts';

export interface Pack<About> {
  about: About;
  /** A file's gzipped bytes by the hash of its content, or nothing if the pack lacks it. It throws if that is damaged. */
  read: (hash: string) => Promise<Uint8Array | undefined>;
}

/** A pack holds the header's length, the header's hash, the header, and then the files. */
interface Header<About> {
  about: About;
  ranges: Record<string, [start: number, length: number]>;
}

/** Beyond this size, the least recently used packs are deleted. */
const MOST_CACHE_BYTES = 512 * 2 ** 20;
const PREFIX = /^(\d{10}) (\w{10})\n$/;
const PREFIX_BYTES = 22;
const PACK_FILE = /^\w+\.pack(?:\.[\w-]+)?$/;

function cacheFolder(): string {
  const { XDG_CACHE_HOME: home } = process.env;
  // env-paths reads XDG_CACHE_HOME only on Linux.
  return home ? join(home, 'infolio') : envPaths('infolio', { suffix: '' }).cache;
}

export async function readPack<About>(key: string): Promise<Pack<About> | undefined> {
  const path = join(cacheFolder(), `${key}.pack`);
  try {
    const [, length, hash] = PREFIX.exec((await readRange(path, 0, PREFIX_BYTES)).toString())!;
    const header = await readRange(path, PREFIX_BYTES, Number(length));
    if (shortHash(header) !== hash) return undefined;
    const { about, ranges } = JSON.parse(header.toString()) as Header<About>;
    await utimes(path, new Date(), new Date()).catch(() => undefined);
    const read = async (wanted: string): Promise<Uint8Array | undefined> => {
      if (!Object.hasOwn(ranges, wanted)) return undefined;
      const bytes = await readRange(
        path,
        PREFIX_BYTES + header.length + ranges[wanted][0],
        ranges[wanted][1],
      );
      // Another process may also have replaced the pack since its header was read.
      if (shortHash(gunzipSync(bytes)) !== wanted) throw new Error(`${path}: is damaged`);
      return bytes;
    };
    return { about, read };
  } catch {
    return undefined;
  }
}

/** Gives whether the pack could be written. */
export async function writePack(
  key: string,
  about: unknown,
  files: Map<string, Uint8Array>,
): Promise<boolean> {
  const path = join(cacheFolder(), `${key}.pack`);
  const temporary = `${path}.${randomUUID()}`;
  const ranges: Header<unknown>['ranges'] = {};
  let offset = 0;
  for (const [hash, { length }] of files) ranges[hash] = [(offset += length) - length, length];
  const header = Buffer.from(JSON.stringify({ about, ranges }));
  const prefix = Buffer.from(`${String(header.length).padStart(10, '0')} ${shortHash(header)}\n`);
  try {
    await mkdir(cacheFolder(), { recursive: true, mode: 0o700 });
    await writeFile(temporary, Buffer.concat([prefix, header, ...files.values()]));
    await rename(temporary, path);
    return true;
  } catch {
    await rm(temporary, { force: true }).catch(() => undefined);
    return false;
  }
}

/** Deletes the least recently used packs, and what a killed process left behind, until the rest fit. */
export async function trimCache(most = MOST_CACHE_BYTES): Promise<void> {
  const names = (await readdir(cacheFolder()).catch(() => [])).filter((name) => PACK_FILE.test(name));
  const found = await Promise.all(
    names.map(async (name) => {
      const path = join(cacheFolder(), name);
      const { size, mtimeMs } = await stat(path).catch(() => ({ size: 0, mtimeMs: 0 }));
      return { path, size, mtimeMs };
    }),
  );
  let total = 0;
  for (const { path, size } of found.sort((a, b) => b.mtimeMs - a.mtimeMs))
    if ((total += size) > most) await rm(path, { force: true }).catch(() => undefined);
}

async function readRange(path: string, start: number, length: number): Promise<Buffer> {
  const file = await open(path);
  const { buffer, bytesRead } = await file
    .read(Buffer.allocUnsafe(length), 0, length, start)
    .finally(() => file.close());
  return buffer.subarray(0, bytesRead);
}
