import { statSync } from 'node:fs';
import { delimiter, dirname, isAbsolute, join } from 'node:path';
import type { FileStamps } from '../file-stamps.ts';

export interface TexinfoOptions {
  /** More folders to search for included files and images. Each may be a list, as in `PATH`. */
  include?: string[];
  /** Each is `NAME` or `NAME VALUE`. */
  define?: string[];
  /** Take texi2any's output even if it reports errors. */
  force?: boolean;
}

const TEXINFO_SUFFIX = /\.(texi|texinfo|txi)$/i;

export function isTexinfoFile(path: string): boolean {
  return TEXINFO_SUFFIX.test(path);
}

export function withoutTexinfoSuffix(path: string): string {
  return path.replace(TEXINFO_SUFFIX, '');
}

/** texi2any resolves such a name against its working directory, not the include path. */
export function startsWithDots(name: string): boolean {
  return /^\.\.?\//.test(name);
}

export function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false;
  }
}

/** Finds the files that Texinfo source names: in the current folder, beside the source, then in the `-I` folders. */
export class SearchPath {
  readonly folders: string[];
  readonly stamps: FileStamps;

  constructor(file: string, { include = [] }: TexinfoOptions, stamps: FileStamps) {
    this.folders = [
      ...new Set(['.', dirname(file), ...include.flatMap((list) => list.split(delimiter))]),
    ].filter(Boolean);
    this.stamps = stamps;
  }

  find(name: string): string | undefined {
    for (const path of isAbsolute(name) ? [name] : this.folders.map((folder) => join(folder, name))) {
      this.stamps.note(path);
      if (isFile(path)) return path;
    }
    return undefined;
  }
}
