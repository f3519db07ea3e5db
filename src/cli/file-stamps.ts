import { statSync } from 'node:fs';
import { join } from 'node:path';
import { diskSource, pathOnDisk } from '../api/disk-source.ts';
import type { Source } from '../format/source.ts';

export type Stamps = [path: string, stamp: string][];

/** Tracks the files that a result depends on, including those that were looked for and missing. */
export class FileStamps {
  private readonly stamps: Map<string, string>;

  constructor(known: Stamps = []) {
    this.stamps = new Map(known);
  }

  all(): Stamps {
    return [...this.stamps];
  }

  /** Call it before reading, so that a change during the work is noticed too. */
  note(path: string): void {
    if (!this.stamps.has(path)) this.stamps.set(path, stampOf(path));
  }

  /** A source for a folder on disk, which records each access as a dependency. */
  sourceAt(folder: string): Source {
    const { read, list } = diskSource(folder);
    const noting =
      <Result>(ask: (path: string) => Result) =>
      (path: string): Result => {
        this.note(join(folder, path));
        return ask(path);
      };
    return { read: noting(read), list: list && noting(list) };
  }

  haveChanged(): boolean {
    return [...this.stamps].some(([path, stamp]) => stampOf(path) !== stamp);
  }
}

function stampOf(path: string): string {
  try {
    const status = statSync(pathOnDisk(path), { throwIfNoEntry: false });
    return status ? `${status.size} ${status.mtimeMs} ${status.ctimeMs}` : 'absent';
  } catch {
    return 'unreadable';
  }
}

/** A cache by file. An entry is invalidated when one of its dependencies changes. */
export class FileCache<Result> {
  private readonly entries = new Map<string, { stamps: FileStamps; result: Result }>();

  get(file: string, make: (stamps: FileStamps) => Result): Result {
    const known = this.entries.get(file);
    if (known && !known.stamps.haveChanged()) return known.result;
    const stamps = new FileStamps();
    const result = make(stamps);
    this.entries.set(file, { stamps, result });
    return result;
  }
}
