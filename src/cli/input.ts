import { basename, dirname } from 'node:path';
import { isPipe, openFromDisk } from '../api/disk-source.ts';
import { Manual } from '../document/manual.ts';
import { InfoError } from '../format/errors.ts';
import { readParts } from '../format/read-parts.ts';
import type { Source } from '../format/source.ts';
import { FileStamps } from './file-stamps.ts';
import type { Conversion } from './texinfo/convert.ts';
import { isTexinfoFile, type TexinfoOptions } from './texinfo/search-path.ts';

/** Where a manual comes from: an Info file, a pipe or Texinfo source. */
export interface Input {
  /** As the user gave it. */
  file: string;
  /** Holds the main file, the subfiles and the images. */
  source: Source;
  /** The main file, if it is not on disk. */
  inMemory?: { path: string; bytes: Uint8Array };
  texinfo?: Conversion;
}

/** Without `texinfoOptions`, Texinfo source is not converted. */
export async function readInput(
  file: string,
  texinfoOptions?: TexinfoOptions,
  stamps = new FileStamps(),
): Promise<Input> {
  if (isPipe(file)) {
    const { path, bytes } = (await openFromDisk(file)).main;
    return inputOf({ file, inMemory: { path, bytes } }, stamps);
  }
  stamps.note(file);
  if (!texinfoOptions || !isTexinfoFile(file)) return inputOf({ file }, stamps);
  const { convertTexinfo } = await import('./texinfo/convert.ts');
  const texinfo = await convertTexinfo(file, texinfoOptions, stamps);
  return inputOf({ file, inMemory: texinfo.info, texinfo }, stamps);
}

/** Rebuilds an input from its plain data, which is all that can be sent to a thread. */
export function inputOf(data: Omit<Input, 'source'>, stamps = new FileStamps()): Input {
  const { file, inMemory, texinfo } = data;
  const readImage: Source['read'] = async (src) => {
    const path = texinfo?.imagePaths.get(src);
    return path === undefined ? undefined : stamps.sourceAt(dirname(path)).read(basename(path));
  };
  const rest = texinfo ? { read: readImage } : stamps.sourceAt(dirname(file));
  const read: Source['read'] = async (path) => (path === inMemory?.path ? inMemory.bytes : rest.read(path));
  return { ...data, source: { ...rest, read } };
}

/** `source` replaces the input's own, for a caller that tracks the files read. */
export async function openInput(
  { file, inMemory, texinfo, source: own }: Input,
  source = own,
): Promise<Manual> {
  if (!inMemory) return openFromDisk(file, source);
  const parts = await readParts(source, inMemory.path).catch((error: unknown) => {
    throw error instanceof InfoError ? new InfoError(error.code, file, error.reason) : error;
  });
  if (!texinfo) return new Manual(parts);
  return new (await import('../html/texinfo-manual.ts')).TexinfoManual(parts, texinfo.html);
}
