import { chooseEncoding, type Encoding } from './encoding.ts';
import { InfoError } from './errors.ts';
import { type InfoFile, localVariable, mainFileOf, readInfoFile } from './info-file.ts';
import type { Source } from './source.ts';
import { readSubfiles, type Subfile, type SubfileWatcher } from './subfiles.ts';

/** What a manual is made of. */
export interface ManualParts {
  /** The main file and the subfiles that could be read. */
  files: InfoFile[];
  subfiles: Subfile[];
  encoding: Encoding;
  /** More of the manual is still to come. */
  isIncomplete?: boolean;
}

/** Reads the manual whose main file is `path`. A subfile that cannot be had leaves the rest readable. */
export async function readParts(source: Source, path: string): Promise<ManualParts> {
  const stored = await source.read(path);
  if (!stored) throw noSuchFile(path);
  return partsOfMainFile(await readInfoFile(stored, path), source);
}

export function noSuchFile(path: string): InfoError {
  return new InfoError('no-file', path, 'there is no such file');
}

export async function partsOfMainFile(
  main: InfoFile,
  source: Source,
  watcher?: SubfileWatcher,
): Promise<ManualParts> {
  const owner = mainFileOf(main);
  if (owner) {
    throw new InfoError(
      'lone-subfile',
      main.path,
      `is a subfile of a split manual; open ${owner} with all its subfiles`,
    );
  }
  const parts = await assemble(main, await readSubfiles(main, source, watcher));
  if (parts.files.some(({ sections }) => sections.some(({ kind }) => kind === 'node'))) return parts;
  const fault = parts.subfiles.map(({ content }) => content).find((content) => content instanceof InfoError);
  throw fault ?? new InfoError('not-info', main.path, 'is not an Info file: it has no nodes');
}

export async function assemble(main: InfoFile, subfiles: Subfile[]): Promise<ManualParts> {
  const files = [main, ...subfiles.flatMap(({ content }) => (content instanceof InfoError ? [] : [content]))];
  const bytes = files.map((file) => file.bytes);
  return { files, subfiles, encoding: await chooseEncoding(bytes, localVariable(main, 'coding'), main.path) };
}
