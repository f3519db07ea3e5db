import { unzipSync } from 'fflate';
import { unpackTar } from 'modern-tar';
import { folderOf } from '../../address/manual-name.ts';
import { InfoError } from '../../format/errors.ts';
import { LIMITS, tooLarge, tooMany } from '../../format/limits.ts';
import { isZip } from '../../format/not-info.ts';

/** The files in a zip or tar archive, by path. They stay in memory, so no path can lead anywhere. */
export async function unpack(bytes: Uint8Array, file: string): Promise<Map<string, Uint8Array>> {
  let entries = 0;
  let size = 0;
  const admit = (entrySize: number): true => {
    if (++entries > LIMITS.archiveEntries) throw tooMany(file, LIMITS.archiveEntries, 'entries');
    if ((size += entrySize) > LIMITS.uncompressedBytes) throw tooLarge(file);
    return true;
  };
  try {
    return isZip(bytes) ? unzip(bytes, admit) : await untar(bytes, admit);
  } catch (error) {
    throw error instanceof InfoError
      ? error
      : new InfoError('damaged', file, 'the archive is damaged, cut short or encrypted');
  }
}

function unzip(bytes: Uint8Array, admit: (size: number) => true): Map<string, Uint8Array> {
  // The sizes are all checked before anything is unpacked, and no entry can outgrow the size it states.
  unzipSync(bytes, {
    filter: ({ size, originalSize }) => !admit(Math.max(size, originalSize)),
  });
  const files = unzipSync(bytes, { filter: ({ name }) => !name.endsWith('/') });
  return new Map(Object.entries(files).map(([path, content]) => [tidyPath(path), content]));
}

async function untar(bytes: Uint8Array, admit: (size: number) => true): Promise<Map<string, Uint8Array>> {
  const entries = await unpackTar(bytes, { strict: true, filter: ({ size }) => admit(size) });
  const files = new Map<string, Uint8Array>();
  for (const { header, data } of entries)
    if (header.type === 'file') files.set(tidyPath(header.name), data ?? new Uint8Array());
  // Packagers link images into place.
  for (const { header } of entries) {
    const target =
      header.linkname &&
      files.get(tidyPath((header.type === 'symlink' ? folderOf(header.name) : '') + header.linkname));
    if (target) files.set(tidyPath(header.name), target);
  }
  return files;
}

function tidyPath(path: string): string {
  const parts: string[] = [];
  for (const part of path.split(/[/\\]/)) {
    if (part === '..') parts.pop();
    else if (part && part !== '.') parts.push(part);
  }
  return parts.join('/');
}
