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
import { CATALOG_PATH, DATA_FOLDER } from '../../library/hosted/catalog.ts';
import { lockSite, stagingFolderIn } from './lock.ts';

/** Lists the files that `build` wrote, which alone it may replace or delete. */
const RECORD_PATH = `${DATA_FOLDER}/written.json`;
/** Lies in the staging folder for as long as that is this build's. */
const MARK_PATH = `${DATA_FOLDER}/staged`;

/** Gathers a new site in a hidden folder, and touches the old one only when all is written. */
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
    // Inside the site, so that its files can be renamed into place whatever is mounted where.
    this.folder = stagingFolderIn(site);
    if (statSync(site, { throwIfNoEntry: false })?.isDirectory() === false)
      throw new Error(`${site}: is a file, and a site needs a folder; for one file, add --single-file`);
    this.firstCreated = mkdirSync(site, { recursive: true });
  }

  /** Waits for any other build of this site to end. */
  async begin(): Promise<void> {
    await lockSite(this.site, this.folder);
    this.previous = readRecord(this.site);
    mkdirSync(join(this.folder, DATA_FOLDER));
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

  /** For a file where the owner's own is as good as ours. */
  addUnlessOwned(path: string, content: string): void {
    if (this.previous.has(path) || !existsSync(join(this.site, path))) this.add(path, content);
  }

  /** Synchronous, so that no signal handler runs halfway. At every step the site works: data comes before what names it. */
  commit(): void {
    if (!existsSync(join(this.folder, MARK_PATH)))
      throw new Error(`${this.site}: another build took this one for dead and went ahead; run it again`);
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

  /** Where file names ignore case, a node that was renamed so finds its old page in the way. */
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
    // A link may have been put in a folder's place since.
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
