import { folderOf } from '../../address/manual-name.ts';
import { decompress } from '../../format/compression/decompress.ts';
import { InfoError } from '../../format/errors.ts';
import { LIMITS, tooLarge, tooMany } from '../../format/limits.ts';
import { isDeb, isZip } from '../../format/not-info.ts';
import { namesByFolder, type Source } from '../../format/source.ts';
import type { Admit, Member } from './archive-member.ts';
import { dataOfDeb, membersOfTar } from './tar.ts';

/** The files that were picked together, or those of an archive. */
export interface FileGroup extends Required<Pick<Source, 'read' | 'list'>> {
  paths: string[];
}

/** The most links to follow in one path. More are taken for a loop, as in Linux. */
const MOST_LINKS = 40;

/** Opens a zip, a tar or a Debian package. Nothing is written to disk, so paths and links cannot escape. */
export async function unpack(bytes: Uint8Array, file: string): Promise<FileGroup> {
  let entries = 0;
  let size = 0;
  const admit: Admit = (entrySize) => {
    if (++entries > LIMITS.archiveEntries) throw tooMany(file, LIMITS.archiveEntries, 'entries');
    if ((size += entrySize) > LIMITS.uncompressedBytes) throw tooLarge(file);
  };
  try {
    if (isZip(bytes)) return groupOf(await (await import('./zip.ts')).membersOfZip(bytes, file, admit));
    const tar = isDeb(bytes) ? await decompress(dataOfDeb(bytes), file) : bytes;
    return groupOf(await membersOfTar(tar, admit));
  } catch (error) {
    throw error instanceof InfoError
      ? error
      : new InfoError('damaged', file, 'the archive is damaged or cut short');
  }
}

function groupOf(list: Member[]): FileGroup {
  const members = new Map(list.map((member) => [tidyPath(member.path), member]));
  const folders = namesByFolder(members.keys());

  /** Packages often have symbolic links to images, or to folders of them. */
  const follow = (path: string, links = 0): string | undefined => {
    const names = tidyPath(path).split('/');
    if (links > MOST_LINKS || names.length > LIMITS.pathDepth) return undefined;
    for (let depth = 1; depth <= names.length; depth++) {
      const step = names.slice(0, depth).join('/');
      const link = members.get(step)?.link;
      if (link === undefined) continue;
      const target = link.startsWith('/') ? link : folderOf(step) + link;
      return follow([target, ...names.slice(depth)].join('/'), links + 1);
    }
    return names.join('/');
  };
  const readerOf = (path: string): Member['read'] => members.get(follow(path) ?? '')?.read;

  return {
    paths: [...members.keys()].filter(readerOf),
    read: async (path) => readerOf(path)?.(),
    async list(folder) {
      const real = follow(folder);
      return real === undefined ? [] : [...(folders.get(real && `${real}/`) ?? [])];
    },
  };
}

function tidyPath(path: string): string {
  const parts: string[] = [];
  for (const part of path.split(/[/\\]/)) {
    if (part === '..') parts.pop();
    else if (part && part !== '.') parts.push(part);
  }
  return parts.join('/');
}
