import type { ManualRef } from '../address/site-address.ts';
import type { Book, ContentsEntry } from '../document/book.ts';
import { InfoError } from '../format/errors.ts';
import { type Catalog, CATALOG_FORMAT, CATALOG_PATH } from './catalog.ts';
import { downloadJson, type OnProgress } from './download.ts';
import { openHosted } from './hosted-volume.ts';
import { type ManualStore, OwnManuals } from './own-manuals.ts';
import { type OwnManual, Shelf, type ShelfContents, type Shelved, versionOf } from './shelf.ts';
import type { Volume } from './volume.ts';

interface LibraryListener {
  onShelf: (contents: ShelfContents) => void;
  onProgress: OnProgress;
}

const NO_CATALOG: Catalog = { format: CATALOG_FORMAT, app: '', manuals: [], dir: [], homes: [] };
/** Searching everywhere opens every manual, and they cannot all stay in memory. */
const MOST_OPEN = 100;

/** Every manual that a visitor can read, and those of them that are open. */
export class Library {
  readonly own: OwnManuals;
  readonly listener: LibraryListener;
  /** Why the site's manuals are not known, if they are not. */
  catalogFault?: InfoError;
  private readonly root: URL;
  /** By version, in the order of their last use. */
  private readonly volumes = new Map<string, Promise<Volume>>();
  private shelving?: Promise<Shelf>;
  private catalog?: Catalog;

  constructor(root: URL, store: ManualStore, listener: LibraryListener) {
    this.root = root;
    this.own = new OwnManuals(store);
    this.listener = listener;
  }

  shelf(): Promise<Shelf> {
    return (this.shelving ??= this.refresh());
  }

  /** Looks again at what the site and the browser's storage hold. Other work goes on meanwhile. */
  async refresh({ asksSite = true } = {}): Promise<Shelf> {
    const catalog = asksSite || !this.catalog ? await this.loadCatalog() : this.catalog;
    const contents = { catalog, ...(await this.own.list()) };
    this.listener.onShelf(contents);
    return (this.shelving = Promise.resolve(new Shelf(contents)));
  }

  /** Forgets a manual, so that whatever failed is fetched again. */
  async reload(ref: ManualRef): Promise<void> {
    const shelved = (await this.refresh()).find(ref);
    if (shelved) this.close(shelved);
  }

  contents(ref: ManualRef): Promise<ContentsEntry[]> {
    return this.using(ref, (volume) => volume.contents());
  }

  book(ref: ManualRef): Promise<Book> {
    return this.using(ref, (volume) => volume.book());
  }

  /** A hosted file that is gone means a new deployment. The work is then done again, all on the new version. */
  async using<Result>(
    ref: ManualRef,
    work: (volume: Volume, shelved: Shelved) => Promise<Result>,
  ): Promise<Result> {
    const shelved = (await this.shelf()).find(ref);
    if (!shelved) throw new InfoError('no-file', ref.manual, 'this manual is no longer here');
    try {
      return await work(await this.open(shelved), shelved);
    } catch (error) {
      const mayBeOutdated = shelved.hosted && error instanceof InfoError;
      const current = mayBeOutdated ? (await this.refresh()).find(ref) : undefined;
      if (!current || versionOf(current) === versionOf(shelved)) throw error;
      this.close(shelved);
      return work(await this.open(current), current);
    }
  }

  isOpen(shelved: Shelved): boolean {
    return this.volumes.has(versionOf(shelved));
  }

  keepOpen(shelved: Shelved, volume: Promise<Volume>): void {
    const version = versionOf(shelved);
    this.close(shelved);
    this.volumes.set(version, volume);
    volume.catch(() => this.volumes.get(version) === volume && this.close(shelved));
    if (this.volumes.size > MOST_OPEN) this.volumes.delete(this.volumes.keys().next().value!);
  }

  close(shelved: Shelved): void {
    this.volumes.delete(versionOf(shelved));
  }

  private open(shelved: Shelved): Promise<Volume> {
    const { hosted, own } = shelved;
    const volume =
      this.volumes.get(versionOf(shelved)) ??
      (hosted ? openHosted(hosted, this.root, this.listener.onProgress) : this.openOwn(own));
    this.keepOpen(shelved, volume);
    return volume;
  }

  private async openOwn({ name, main }: OwnManual): Promise<Volume> {
    const [{ openOwn }, files] = await Promise.all([import('./own-volume.ts'), this.own.files(name)]);
    return openOwn(files ?? new Map<string, Uint8Array>(), main);
  }

  private async loadCatalog(): Promise<Catalog> {
    try {
      const catalog = await downloadJson<Catalog>(new URL(CATALOG_PATH, this.root), 'no-store');
      if (catalog.format !== CATALOG_FORMAT)
        throw new InfoError('unsupported', CATALOG_PATH, 'this site has been updated; reload the page');
      this.catalogFault = undefined;
      return (this.catalog = catalog);
    } catch (error) {
      if (!(error instanceof InfoError)) throw error;
      // The app alone, on a host with no manuals, still opens the visitor's own.
      if (!this.catalog && error.code !== 'no-file') this.catalogFault = error;
      return this.catalog ?? NO_CATALOG;
    }
  }
}
