import {
  baseName,
  COMPRESSION_SUFFIXES,
  manualNameOfFile,
  withoutCompressionSuffix,
} from '../address/manual-name.ts';
import { peek } from './bytes.ts';
import { InfoError } from './errors.ts';
import { isNumbered } from './file-names.ts';
import { type InfoFile, readInfoFile, sectionBytes } from './info-file.ts';
import { LIMITS, tooLarge, tooMany } from './limits.ts';
import { foldFileName, Listing } from './listing.ts';
import type { Source } from './source.ts';

/** A line of the `Indirect:` table, with the file or the reason why it cannot be had. */
export interface Subfile {
  name: string;
  offset: number;
  content: InfoFile | InfoError;
}

/** For one who waits for some subfiles only. */
export interface SubfileWatcher {
  /** The names of those to read first. */
  urgent: () => string[];
  onRead: (subfile: Subfile) => Promise<void>;
}

const READS_AT_ONCE = 4;

export async function readSubfiles(
  main: InfoFile,
  source: Source,
  watcher?: SubfileWatcher,
): Promise<Subfile[]> {
  const table = parseIndirectTable(main);
  const listing = source.list && new Listing(source.list);
  const waiting = new Set(table.keys());
  const subfiles = new Map<string, Subfile>();
  let size = main.bytes.length;
  const readOn = async (): Promise<void> => {
    while (waiting.size > 0 && size <= LIMITS.uncompressedBytes) {
      const [next] = waiting;
      const name = watcher?.urgent().find((urgent) => waiting.has(urgent)) ?? next;
      waiting.delete(name);
      const content = await readSubfile(name, main, source, listing);
      if (content instanceof InfoError && content.code === 'too-large') size = Infinity;
      if (!(content instanceof InfoError)) size += content.bytes.length;
      subfiles.set(name, { name, offset: table.get(name)!, content });
      await watcher?.onRead(subfiles.get(name)!);
    }
  };
  await Promise.all(Array.from({ length: READS_AT_ONCE }, readOn));
  if (size > LIMITS.uncompressedBytes) throw tooLarge(main.path);
  return [...table.keys()].map((name) => subfiles.get(name)!);
}

/** Subfiles by name. They lie beside the main file, whatever folder the table gives. */
export function parseIndirectTable(main: InfoFile): Map<string, number> {
  const table = sectionBytes(main, 'indirect');
  const offsets = new Map<string, number>();
  for (const [, path, offset] of peek(table, 0, table.length).matchAll(/^(.{1,255}): ?(\d+)[ \r]*$/gm)) {
    const name = baseName(path.replaceAll('\\', '/'));
    if (!offsets.has(name)) offsets.set(name, Number(offset));
    if (offsets.size > LIMITS.subfiles) throw tooMany(main.path, LIMITS.subfiles, 'subfiles');
  }
  return offsets;
}

async function readSubfile(
  name: string,
  main: InfoFile,
  source: Source,
  listing?: Listing,
): Promise<InfoFile | InfoError> {
  const mainName = withoutCompressionSuffix(main.path);
  // Subfiles are numbered. Any other name would draw in the main file or an unrelated one.
  if (foldFileName(withoutCompressionSuffix(name)) === foldFileName(mainName) || !isNumbered(name)) {
    return new InfoError(
      'missing-subfile',
      name,
      `is listed as a subfile of ${main.path}, but cannot be one`,
    );
  }
  let fault = new InfoError('missing-subfile', name, `this subfile of ${main.path} is missing`);
  for await (const path of pathsToTry(name, main.path, listing)) {
    try {
      const bytes = await source.read(path);
      if (bytes) return await readInfoFile(bytes, path);
    } catch (error) {
      if (!(error instanceof InfoError)) throw error;
      // Many hosts answer a missing file with a web page, so another suffix may still be there.
      if (error.code !== 'not-info') return error;
      fault = new InfoError('missing-subfile', name, `this subfile of ${main.path} ${error.reason}`);
    }
  }
  return fault;
}

/** The likeliest first: what happened to the main file's name has mostly happened to its subfiles' too. */
async function* pathsToTry(name: string, mainPath: string, listing?: Listing): AsyncGenerator<string> {
  const mainName = withoutCompressionSuffix(mainPath);
  const suffix = mainPath.slice(mainName.length);
  const [, owner = '', number] = /^(.+)-(\d+)$/s.exec(name) ?? [];
  const likeMain = foldFileName(owner) === foldFileName(mainName) ? `${mainName}-${number}` : name;
  yield likeMain + suffix;

  // DOS packages ship `m.info-1` as `m.i1`, and cut a long name to eight letters.
  const stem = manualNameOfFile(mainName);
  const isSameStem = foldFileName(owner).startsWith(foldFileName(stem));
  const dos = isSameStem ? [`${stem}${/\.INFO?$/.test(mainName) ? '.I' : '.i'}${number}`] : [];
  if (listing) {
    for (const spelling of [name, ...dos]) yield* (await listing.pathsLike(spelling)).filter(isNumbered);
    return;
  }
  const guesses = new Set([
    ...[likeMain, name, ...dos, name.normalize('NFD'), name.toUpperCase()].map(
      (spelling) => spelling + suffix,
    ),
    ...['', ...COMPRESSION_SUFFIXES].map((other) => likeMain + other),
  ]);
  yield* [...guesses].slice(1);
}
