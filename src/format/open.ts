import { chooseEncoding } from './encoding.ts';
import { InfoError } from './errors.ts';
import { type InfoFile, localVariable, mainFileOf, readInfoFile } from './info-file.ts';
import { Manual } from './manual.ts';
import type { Source } from './source.ts';
import { readSubfiles, type Subfile } from './subfiles.ts';

/** Opens the manual whose main file is `path`. A subfile that cannot be had leaves the rest readable. */
export async function openManual(source: Source, path: string): Promise<Manual> {
  const stored = await source.read(path);
  if (!stored) throw new InfoError('no-file', path, 'there is no such file');
  return openMainFile(await readInfoFile(stored, path), source);
}

export async function openMainFile(main: InfoFile, source: Source): Promise<Manual> {
  const owner = mainFileOf(main);
  if (owner) {
    throw new InfoError(
      'lone-subfile',
      main.path,
      `is a subfile of a split manual; open ${owner} with all its subfiles`,
    );
  }
  const manual = await assemble(main, await readSubfiles(main, source));
  if (manual.nodes.length === 0) {
    throw manual.faults[0] ?? new InfoError('not-info', main.path, 'is not an Info file: it has no nodes');
  }
  return manual;
}

export async function assemble(main: InfoFile, subfiles: Subfile[]): Promise<Manual> {
  const files = [main, ...subfiles.flatMap(({ content }) => (content instanceof InfoError ? [] : [content]))];
  const bytes = files.map((file) => file.bytes);
  return new Manual(files, subfiles, await chooseEncoding(bytes, localVariable(main, 'coding'), main.path));
}
