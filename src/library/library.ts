import type { ManualRef } from '../address/site-address.ts';
import type { Manual, ContentsEntry } from '../document/manual.ts';
import { InfoError } from '../format/errors.ts';
import { type Catalog, CATALOG_FORMAT, CATALOG_PATH } from './hosted/catalog.ts';
import { downloadJson, type OnProgress } from './download.ts';
import { openHosted } from './hosted/open-hosted.ts';
import { type ManualStore, ImportedManuals } from './imported/imported-manuals.ts';
import {
  type ImportedManual,
  ManualList,
  type ManualListData,
  type ListedManual,
  versionOf,
} from './manual-list.ts';
import type { LazyManual } from './lazy-manual.ts';

interface LibraryListener {
  onShelf: (contents: ManualListData) => void;
  onProgress: OnProgress;
}

const NO_CATALOG: Catalog = { format: CATALOG_FORMAT, app: '', manuals: [], dir: [], homes: [] };
/** Searching everywhere opens every manual, and they cannot all stay in memory. */
const MOST_OPEN = 100;

/** Every manual that a visitor can read, and those of them that are open. */
export class Library {
  readonly own: ImportedManuals;
  readonly listener: LibraryListener;
  /** Why the site's manuals are not known, if they are not. */
  catalogFault?: InfoError;
  private readonly root: URL;
  /** By version, in the order of their last use. */
  private readonly volumes = new Map<string, Promise<LazyManual>>();
  private shelving?: Promise<ManualList>;
  private catalog?: Catalog;

  constructor(root: URL, store: ManualStore, listener: LibraryListener) {
    this.root = root;
    this.own = new ImportedManuals(store);
    this.listener = listener;
  }

  list(): Promise<ManualList> {
    return (this.shelving ??= this.refresh());
  }

  /** Looks again at what the site and the browser's storage hold. Other work goes on meanwhile. */
  async refresh({ asksSite = true } = {}): Promise<ManualList> {
    const catalog = asksSite || !this.catalog ? await this.loadCatalog() : this.catalog;
    const contents = { catalog, ...(await this.own.list()) };
    this.listener.onShelf(contents);
    return (this.shelving = Promise.resolve(new ManualList(contents)));
  }

  /** Forgets a manual, so that whatever failed is fetched again. */
  async reload(ref: ManualRef): Promise<void> {
    const listed = (await this.refresh()).find(ref);
    if (listed) this.close(listed);
  }

  contents(ref: ManualRef): Promise<ContentsEntry[]> {
    return this.using(ref, (volume) => volume.contents());
  }

  whole(ref: ManualRef): Promise<Manual> {
    return this.using(ref, (volume) => volume.whole());
  }

  /** A hosted file that is gone means a new deployment. The work is then done again, all on the new version. */
  async using<Result>(
    ref: ManualRef,
    work: (volume: LazyManual, listed: ListedManual) => Promise<Result>,
  ): Promise<Result> {
    const listed = (await this.list()).find(ref);
    if (!listed) throw new InfoError('no-file', ref.manual, 'this manual is no longer here');
    try {
      return await work(await this.open(listed), listed);
    } catch (error) {
      const mayBeOutdated = listed.hosted && error instanceof InfoError;
      const current = mayBeOutdated ? (await this.refresh()).find(ref) : undefined;
      if (!current || versionOf(current) === versionOf(listed)) throw error;
      this.close(listed);
      return work(await this.open(current), current);
    }
  }

  isOpen(listed: ListedManual): boolean {
    return this.volumes.has(versionOf(listed));
  }

  keepOpen(listed: ListedManual, volume: Promise<LazyManual>): void {
    const version = versionOf(listed);
    this.close(listed);
    this.volumes.set(version, volume);
    volume.catch(() => this.volumes.get(version) === volume && this.close(listed));
    if (this.volumes.size > MOST_OPEN) this.volumes.delete(this.volumes.keys().next().value!);
  }

  close(listed: ListedManual): void {
    this.volumes.delete(versionOf(listed));
  }

  private open(listed: ListedManual): Promise<LazyManual> {
    const { hosted, own } = listed;
    const volume =
      this.volumes.get(versionOf(listed)) ??
      (hosted ? openHosted(hosted, this.root, this.listener.onProgress) : this.openOwn(own));
    this.keepOpen(listed, volume);
    return volume;
  }

  private async openOwn({ name, main }: ImportedManual): Promise<LazyManual> {
    const [{ openOwn }, files] = await Promise.all([
      import('./imported/open-imported.ts'),
      this.own.files(name),
    ]);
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
