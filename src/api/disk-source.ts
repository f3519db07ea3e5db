import { Buffer } from 'node:buffer';
import { createReadStream, existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { basename, dirname, join, sep } from 'node:path';
import { baseName } from '../address/manual-name.ts';
import { Manual, openManual } from '../document/manual.ts';
import { InfoError, messageOf } from '../format/errors.ts';
import { parseHeader } from '../format/header.ts';
import { readInfoFile } from '../format/info-file.ts';
import { LIMITS, tooLarge } from '../format/limits.ts';
import { partsOfMainFile } from '../format/read-parts.ts';
import type { Source } from '../format/source.ts';
import { DATA_FOLDER } from '../library/hosted/catalog.ts';

const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'ELOOP', 'ENAMETOOLONG', 'ERR_INVALID_ARG_VALUE']);
const STANDARD_INPUT = /^(-|\/dev\/stdin)$/;
/** What a shell makes of `<(command)`. */
const DESCRIPTOR = /^\/(dev|proc\/self)\/fd\/\d+$/;

export function diskSource(folder: string): Source {
  const sites = new BuiltSites(folder);
  return {
    read: async (path) =>
      path.includes('/') && sites.wrote(path) ? undefined : readIfThere(join(folder, path), path),
    list: (below) => readdir(pathOnDisk(join(folder, below))).catch(() => []),
  };
}

/** `path` may be a pipe, or `-` for standard input. Errors name the file as the user gave it. */
export async function openFromDisk(path: string, source = diskSource(dirname(path))): Promise<Manual> {
  try {
    if (kindOf(path) === 'folder')
      throw new InfoError('not-info', basename(path), 'is a folder, not an Info file');
    return await (isPipe(path) ? openPipe(path, source) : openManual(source, basename(path)));
  } catch (error) {
    throw locate(error, path);
  }
}

/** Whether the path is something that can only be read once, so that it must go straight to `openFromDisk`. */
export function isPipe(path: string): boolean {
  return STANDARD_INPUT.test(path) || DESCRIPTOR.test(path) || kindOf(path) === 'pipe';
}

/** Puts the main file's folder before the file that an error names. */
export function locate(error: unknown, mainPath: string): unknown {
  return error instanceof InfoError
    ? new InfoError(error.code, join(dirname(mainPath), error.file), error.reason)
    : error;
}

function kindOf(path: string): 'folder' | 'pipe' | undefined {
  try {
    const status = statSync(pathOnDisk(path));
    return status.isDirectory() ? 'folder' : status.isFile() ? undefined : 'pipe';
  } catch {
    // Reading the file will say why.
    return undefined;
  }
}

async function openPipe(path: string, source: Source): Promise<Manual> {
  const name = basename(path);
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of STANDARD_INPUT.test(path) ? globalThis.process.stdin : createReadStream(path)) {
      if ((size += (chunk as Buffer).length) > LIMITS.uncompressedBytes) throw tooLarge(name);
      chunks.push(chunk as Buffer);
    }
  } catch (error) {
    throw unreadable(name, error);
  }
  const parts = await partsOfMainFile(await readInfoFile(Buffer.concat(chunks), name), source);
  if (STANDARD_INPUT.test(path) || DESCRIPTOR.test(path)) {
    // Links need the manual's name, which only its headers can tell.
    const node = parts.files.flatMap(({ sections }) => sections).find(({ kind }) => kind === 'node')!;
    parts.files[0].path = baseName(parseHeader(node.firstLine).file ?? '') || name;
  }
  return new Manual(parts);
}

/** At once, since the promise API takes several times as long, and parsing blocks for longer anyway. */
function readIfThere(path: string, name: string): Uint8Array | undefined {
  try {
    const file = pathOnDisk(path);
    const status = statSync(file);
    // A pipe or a device that a manual names might never end.
    if (!status.isFile()) return undefined;
    if (status.size > LIMITS.uncompressedBytes) throw tooLarge(name);
    return readFileSync(file);
  } catch (error) {
    if (ABSENT.has((error as NodeJS.ErrnoException).code ?? '')) return undefined;
    throw unreadable(name, error);
  }
}

/**
 * Files and links below a folder, nearest first. Hidden names, `node_modules`, linked folders and the files
 * of a built site are no input. Whatever else is left out goes to `onSkipped`, named by its whole path:
 * a folder that is unreadable or too deep, and the rest of one with too many entries.
 * A name that is not UTF-8 is listed with U+FFFD, so give paths to `node:fs` through `pathOnDisk`.
 */
export async function listFiles(folder: string, onSkipped?: (problem: InfoError) => void): Promise<string[]> {
  const sites = new BuiltSites(folder);
  const files: string[] = [];
  const folders = [''];
  const skip = (code: InfoError['code'], path: string, reason: string): void =>
    onSkipped?.(new InfoError(code, join(folder, path), reason));

  for (const prefix of folders) {
    const here = join(folder, prefix, '.');
    const entries = await readdir(pathOnDisk(here), { withFileTypes: true }).catch((error: unknown) => {
      onSkipped?.(unreadable(here, error));
      return [];
    });
    entries.sort((a, b) => (a.name < b.name ? -1 : 1));
    for (const [index, entry] of entries.entries()) {
      const path = prefix + entry.name;
      if (entry.name.startsWith('.') || entry.name === 'node_modules' || sites.wrote(path)) continue;
      if (files.length + folders.length > LIMITS.archiveEntries) {
        const most = LIMITS.archiveEntries.toLocaleString('en');
        skip('too-large', '', `has more than ${most} entries; those from ${path} on were not looked at`);
        return files;
      }
      if (entry.name === entries[index - 1]?.name)
        skip('unreadable', path, 'was passed over: its name is not UTF-8 and reads like another; rename it');
      else if (!entry.isDirectory()) files.push(path);
      else if (path.split('/').length <= LIMITS.folderDepth) folders.push(`${path}/`);
      else skip('too-large', path, `was not searched: it is more than ${LIMITS.folderDepth} folders down`);
    }
  }
  return files;
}

/** Node reads a name that is not UTF-8 with U+FFFD in it, and then cannot open it. This gives the true bytes. */
export function pathOnDisk(path: string): string | Buffer {
  if (!path.includes('\ufffd') || existsSync(path)) return path;
  try {
    const folder = pathOnDisk(dirname(path));
    const name = readdirSync(folder, 'buffer').find((bytes) => bytes.toString() === basename(path));
    return name ? Buffer.concat([Buffer.from(folder), Buffer.from(sep), name]) : path;
  } catch {
    return path;
  }
}

function unreadable(name: string, error: unknown): InfoError {
  if (error instanceof InfoError) return error;
  const isDenied = (error as NodeJS.ErrnoException).code === 'EACCES';
  const cause = isDenied ? 'permission denied' : messageOf(error);
  return new InfoError('unreadable', name, `cannot be read: ${cause}`);
}

/** The sites that `infolio build` wrote in and below a folder. They hold copies of manuals and images. */
class BuiltSites {
  private readonly root: string;
  /** By folder. One that is no site has none. */
  private readonly records = new Map<string, Set<string> | undefined>();

  constructor(root: string) {
    this.root = root;
  }

  /** Whether a path below the folder is a site's own. Its owner's files may lie among those. */
  wrote(path: string): boolean {
    const names = path.split('/');
    return names.some((name, depth) => {
      const record = this.recordIn(names.slice(0, depth).join('/'));
      return record !== undefined && (name === DATA_FOLDER || record.has(names.slice(depth).join('/')));
    });
  }

  private recordIn(folder: string): Set<string> | undefined {
    if (!this.records.has(folder))
      this.records.set(folder, readRecord(join(this.root, folder, DATA_FOLDER, 'written.json')));
    return this.records.get(folder);
  }
}

function readRecord(file: string): Set<string> | undefined {
  if (!existsSync(file)) return undefined;
  try {
    return new Set((JSON.parse(readFileSync(file, 'utf8')) as { files: string[] }).files);
  } catch {
    // The data folder of a site with a damaged record is still its own.
    return new Set();
  }
}
