import { existsSync, readFileSync, statSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { type Manual, openManual } from '../document/manual.ts';
import { InfoError, messageOf } from '../format/errors.ts';
import { LIMITS, tooLarge } from '../format/limits.ts';
import type { Source } from '../format/source.ts';

const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'ELOOP', 'ENAMETOOLONG', 'ERR_INVALID_ARG_VALUE']);
const DEEPEST_FOLDER = 6;

export function diskSource(folder: string): Source {
  return { read: async (path) => readIfThere(join(folder, path), path), list: () => listFiles(folder) };
}

/** Errors name the file as the user gave it. */
export async function openFromDisk(path: string, source = diskSource(dirname(path))): Promise<Manual> {
  try {
    if (isFolder(path)) {
      throw new InfoError('not-info', basename(path), 'is a folder, not an Info file');
    }
    return await openManual(source, basename(path));
  } catch (error) {
    throw locate(error, path);
  }
}

function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

/** Puts the main file's folder before the file that an error names. */
export function locate(error: unknown, mainPath: string): unknown {
  return error instanceof InfoError
    ? new InfoError(error.code, join(dirname(mainPath), error.file), error.reason)
    : error;
}

/** At once, since the promise API takes several times as long, and parsing blocks for longer anyway. */
function readIfThere(path: string, name: string): Uint8Array | undefined {
  try {
    const status = statSync(path);
    // A pipe or a device might never end.
    if (!status.isFile()) return undefined;
    if (status.size > LIMITS.uncompressedBytes) throw tooLarge(name);
    return readFileSync(path);
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    if (ABSENT.has(code)) return undefined;
    if (error instanceof InfoError) throw error;
    throw new InfoError(
      'unreadable',
      name,
      `cannot be read: ${code === 'EACCES' ? 'permission denied' : messageOf(error)}`,
    );
  }
}

/** Files and links below a folder, nearest first. Hidden names and linked folders are passed over. */
export async function listFiles(folder: string): Promise<string[]> {
  const files: string[] = [];
  const folders = [''];
  for (const prefix of folders) {
    const entries = await readdir(join(folder, prefix), { withFileTypes: true }).catch(() => []);
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
      if (!entry.isDirectory()) files.push(prefix + entry.name);
      else if (prefix.split('/').length <= DEEPEST_FOLDER) folders.push(`${prefix}${entry.name}/`);
    }
    if (files.length + folders.length > LIMITS.archiveEntries) break;
  }
  return files;
}
