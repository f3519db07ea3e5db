import { dirname } from 'node:path';
import { isPipe, openFromDisk } from '../api/disk-source.ts';
import { type Manual, openManual } from '../document/manual.ts';
import { InfoError } from '../format/errors.ts';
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
  if (isPipe(file))
    return inputInMemory(file, (await openFromDisk(file)).main, stamps.sourceAt(dirname(file)));
  stamps.note(file);
  if (!texinfoOptions || !isTexinfoFile(file)) return { file, source: stamps.sourceAt(dirname(file)) };
  const { convertTexinfo } = await import('./texinfo/convert.ts');
  const texinfo = await convertTexinfo(file, texinfoOptions, stamps);
  return { ...inputInMemory(file, texinfo.info, texinfo.images.source), texinfo };
}

function inputInMemory(file: string, { path, bytes }: NonNullable<Input['inMemory']>, rest: Source): Input {
  const read: Source['read'] = async (other) => (other === path ? bytes : rest.read(other));
  return { file, source: { ...rest, read }, inMemory: { path, bytes } };
}

/** `source` may stand in for the input's own, to see what is read. */
export async function openInput({ file, inMemory, source: own }: Input, source = own): Promise<Manual> {
  if (!inMemory) return openFromDisk(file, source);
  return openManual(source, inMemory.path).catch((error: unknown) => {
    throw error instanceof InfoError ? new InfoError(error.code, file, error.reason) : error;
  });
}
