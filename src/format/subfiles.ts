import { baseName, COMPRESSION_SUFFIXES, withoutCompressionSuffix } from '../address/manual-name.ts';
import { peek } from './bytes.ts';
import { InfoError } from './errors.ts';
import { type InfoFile, readInfoFile, sectionBytes } from './info-file.ts';
import { LIMITS, tooLarge, tooMany } from './limits.ts';
import type { Source } from './source.ts';

/** A line of the `Indirect:` table, with the file or the reason why it cannot be had. */
export interface Subfile {
  name: string;
  offset: number;
  content: InfoFile | InfoError;
}

const READS_AT_ONCE = 4;

export async function readSubfiles(main: InfoFile, source: Source): Promise<Subfile[]> {
  const waiting = [...parseIndirectTable(main)].entries();
  const subfiles: Subfile[] = [];
  let size = main.bytes.length;
  const readOn = async (): Promise<void> => {
    for (const [index, [name, offset]] of waiting) {
      if (size > LIMITS.uncompressedBytes) return;
      const content = await readSubfile(name, main, source);
      if (content instanceof InfoError && content.code === 'too-large') size = Infinity;
      if (!(content instanceof InfoError)) size += content.bytes.length;
      subfiles[index] = { name, offset, content };
    }
  };
  await Promise.all(Array.from({ length: READS_AT_ONCE }, readOn));
  if (size > LIMITS.uncompressedBytes) throw tooLarge(main.path);
  return subfiles;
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

async function readSubfile(name: string, main: InfoFile, source: Source): Promise<InfoFile | InfoError> {
  const mainName = withoutCompressionSuffix(main.path);
  // Subfiles are numbered. Any other name would draw in the main file or an unrelated one.
  if (name === mainName || !/\d$/.test(withoutCompressionSuffix(name))) {
    return new InfoError(
      'missing-subfile',
      name,
      `is listed as a subfile of ${main.path}, but cannot be one`,
    );
  }
  let fault = new InfoError('missing-subfile', name, `this subfile of ${main.path} is missing`);
  for (const suffix of new Set([main.path.slice(mainName.length), '', ...COMPRESSION_SUFFIXES])) {
    try {
      const bytes = await source.read(name + suffix);
      if (bytes) return await readInfoFile(bytes, name + suffix);
    } catch (error) {
      if (!(error instanceof InfoError)) throw error;
      // Many hosts answer a missing file with a web page, so another suffix may still be there.
      if (error.code !== 'not-info') return error;
      fault = new InfoError('missing-subfile', name, `this subfile of ${main.path} ${error.reason}`);
    }
  }
  return fault;
}
