import { randomUUID } from 'node:crypto';
import {
  accessSync,
  constants,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { lock } from 'proper-lockfile';
import { CATALOG_PATH, DATA_FOLDER } from '../../library/hosted/catalog.ts';
import { warn } from '../report.ts';

/** Lists the files that `build` wrote. It replaces or deletes no others. */
const RECORD_PATH = `${DATA_FOLDER}/written.json`;
const STAGING_PREFIX = '.infolio-staging-';
export const LOCK_NAME = '.infolio-lock';
/** A lock that is not renewed for this long is stale: its build was killed. */
export const STALE_MS = 20_000;
/** A marker in the staging folder. It is gone if another build found this one's lock stale and cleaned up. */
const MARK_PATH = `${DATA_FOLDER}/staged`;

/** Writes the new site to a hidden folder, and replaces the old one only when it is complete. */
export class Staging {
  private readonly site: string;
  private readonly folder: string;
  private readonly firstCreated: string | undefined;
  private previous = new Set<string>();
  private readonly written = new Set<string>();
  private readonly folders = new Set<string>();
  bytes = 0;
  /** Whether the file system can hold `Index.html` beside `index.html`. */
  tellsCaseApart = false;

  constructor(site: string) {
    this.site = site;
    // Inside the site, since a rename cannot cross file systems.
    this.folder = join(site, STAGING_PREFIX + randomUUID());
    if (statSync(site, { throwIfNoEntry: false })?.isDirectory() === false)
      throw new Error(`${site}: is a file, and a site needs a folder; for one file, add --single-file`);
    this.firstCreated = mkdirSync(site, { recursive: true });
  }

  /** Waits for any other build of this site to end. The lock is released when the process exits. */
  async begin(): Promise<void> {
    // `commit` notices a lock that was lost.
    const options = {
      lockfilePath: join(this.site, LOCK_NAME),
      stale: STALE_MS,
      onCompromised: () => undefined,
    };
    await lock(this.site, options).catch((error: NodeJS.ErrnoException) => {
      if (error.code !== 'ELOCKED') throw error;
      warn(`${this.site}: waiting for another build`);
      return lock(this.site, { ...options, retries: { forever: true, minTimeout: 200, maxTimeout: 400 } });
    });
    for (const name of readdirSync(this.site))
      if (name.startsWith(STAGING_PREFIX)) rmSync(join(this.site, name), { recursive: true, force: true });
    this.previous = readRecord(this.site);
    mkdirSync(join(this.folder, DATA_FOLDER), { recursive: true });
    writeFileSync(join(this.folder, MARK_PATH), '');
    this.tellsCaseApart = !existsSync(join(this.folder, MARK_PATH.toUpperCase()));
  }

  get fileCount(): number {
    return this.written.size;
  }

  add(path: string, content: string | Uint8Array): void {
    if (!isPlainPath(path)) throw new Error(`${path}: is no path inside the site`);
    const file = join(this.folder, path);
    if (!this.folders.has(dirname(file))) mkdirSync(dirname(file), { recursive: true });
    this.folders.add(dirname(file));
    const bytes = typeof content === 'string' ? Buffer.from(content) : content;
    writeFileSync(file, bytes);
    this.written.add(path);
    this.bytes += bytes.length;
  }

  /** Adds a file unless the site's owner has put one of that name there. */
  addUnlessOwned(path: string, content: string): void {
    if (this.previous.has(path) || !existsSync(join(this.site, path))) this.add(path, content);
  }

  /**
   * Synchronous, so that no signal handler interrupts it. Data is moved before the files that refer to it, so
   * the site works at every step.
   */
  commit(): void {
    if (!existsSync(join(this.folder, MARK_PATH)))
      throw new Error(`${this.site}: this build stalled, and another one took over; run it again`);
    rmSync(join(this.folder, MARK_PATH));
    this.refuseConflicts('');
    this.writeRecord([...this.previous, ...this.written]);
    this.move(DATA_FOLDER, CATALOG_PATH);
    this.move('');
    for (const path of this.previous) if (!this.written.has(path)) this.removeOwn(path);
    this.writeRecord([...this.written]);
    rmSync(this.folder, { recursive: true });
  }

  discard(): void {
    rmSync(this.folder, { recursive: true, force: true });
    if (this.firstCreated) removeIfEmpty(this.site);
  }

  private refuseConflicts(folder: string): void {
    accessSync(join(this.site, folder), constants.W_OK);
    for (const entry of readdirSync(join(this.folder, folder), { withFileTypes: true })) {
      const path = posix.join(folder, entry.name);
      const existing = lstatSync(join(this.site, path), { throwIfNoEntry: false });
      if (existing?.isDirectory() && entry.isDirectory()) this.refuseConflicts(path);
      else if (existing && !(existing.isFile() && entry.isFile() && this.isOwn(path))) {
        throw new Error(
          `${join(this.site, path)}: infolio did not write this, and will not replace it; move it or choose another folder`,
        );
      }
    }
  }

  /** Where file names ignore case, the old page of a node whose name changed only in case counts as ours. */
  private isOwn(path: string): boolean {
    if (this.previous.has(path)) return true;
    const twin = [...this.previous].find((other) => other.toLowerCase() === path.toLowerCase());
    const inodeOf = (name: string): number | undefined =>
      lstatSync(join(this.site, name), { throwIfNoEntry: false })?.ino;
    return twin !== undefined && inodeOf(twin) === inodeOf(path) && this.previous.delete(twin);
  }

  private move(folder: string, except?: string): void {
    for (const entry of readdirSync(join(this.folder, folder), { withFileTypes: true })) {
      const path = posix.join(folder, entry.name);
      if (entry.isDirectory() && existsSync(join(this.site, path))) this.move(path, except);
      else if (path !== except) renameSync(join(this.folder, path), join(this.site, path));
    }
  }

  private removeOwn(path: string): void {
    const parts = path.split('/');
    const steps = parts.map((_, index) => join(this.site, ...parts.slice(0, index + 1)));
    const statuses = steps.map((step) => (existsSync(step) ? lstatSync(step) : undefined));
    // A folder may since have been replaced by a symbolic link.
    if (
      !statuses.every((status, index) =>
        index + 1 < steps.length ? status?.isDirectory() : status?.isFile(),
      )
    )
      return;
    rmSync(steps.pop()!);
    for (const step of steps.reverse()) if (!removeIfEmpty(step)) break;
  }

  private writeRecord(paths: string[]): void {
    const draft = join(this.folder, DATA_FOLDER, 'written.draft');
    mkdirSync(join(this.site, DATA_FOLDER), { recursive: true });
    writeFileSync(draft, JSON.stringify({ format: 1, files: [...new Set(paths)].sort() }));
    renameSync(draft, join(this.site, RECORD_PATH));
  }
}

function readRecord(site: string): Set<string> {
  const file = join(site, RECORD_PATH);
  if (!existsSync(file)) return new Set();
  try {
    const { files } = JSON.parse(readFileSync(file, 'utf8')) as { files: string[] };
    return new Set(files.filter(isPlainPath));
  } catch {
    throw new Error(
      `${file}: is damaged, so infolio cannot tell which files are its own; build into another folder`,
    );
  }
}

function isPlainPath(path: string): boolean {
  return path.split(/[/\\]/).every((part) => part !== '' && part !== '.' && part !== '..');
}

function removeIfEmpty(folder: string): boolean {
  try {
    rmdirSync(folder);
    return true;
  } catch {
    return false;
  }
}
