import type { ManualRef } from '../address/site-address.ts';
import { InfoError } from '../format/errors.ts';
import { type Catalog, CATALOG_FORMAT, CATALOG_PATH } from './hosted/catalog.ts';
import { downloadJson, type OnProgress } from './download.ts';
import { openHosted } from './hosted/open-hosted.ts';
import { type ManualStore, ImportedManuals } from './imported/imported-manuals.ts';
import { type ImportedManual, ManualList, type ManualListData, type ListedManual } from './manual-list.ts';
import type { LazyManual } from './lazy-manual.ts';

interface LibraryListener {
  onList: (list: ManualListData) => void;
  onProgress: OnProgress;
}

const NO_CATALOG: Catalog = { format: CATALOG_FORMAT, app: '', manuals: [], dir: [], homes: [] };
/** Searching everywhere opens every manual, and they cannot all stay in memory. */
const MOST_OPEN = 100;

/** Every manual that a reader can open, and those of them that are open. */
export class Library {
  readonly imported: ImportedManuals;
  readonly listener: LibraryListener;
  /** Why the site's manuals are not known, if they are not. */
  catalogFault?: InfoError;
  private readonly root: URL;
  /** By version, in the order of their last use. */
  private readonly opened = new Map<string, Promise<LazyManual>>();
  private listing?: Promise<ManualList>;
  private catalog?: Catalog;

  constructor(root: URL, store: ManualStore, listener: LibraryListener) {
    this.root = root;
    this.imported = new ImportedManuals(store);
    this.listener = listener;
    store.watch(() => void this.refresh({ asksSite: false }));
  }

  list(): Promise<ManualList> {
    return (this.listing ??= this.refresh());
  }

  /** Looks again at what the site and the browser's storage hold. Other work goes on meanwhile. */
  async refresh({ asksSite = true } = {}): Promise<ManualList> {
    const catalog = asksSite || !this.catalog ? await this.loadCatalog() : this.catalog;
    const contents = { catalog, ...(await this.imported.list()) };
    this.listener.onList(contents);
    return (this.listing = Promise.resolve(new ManualList(contents)));
  }

  /** Forgets a manual, so that whatever failed is fetched again. */
  async reload(ref: ManualRef): Promise<void> {
    const listed = (await this.refresh()).find(ref);
    if (listed) this.close(listed);
  }

  async remove(name: string): Promise<void> {
    const listed = (await this.list()).manuals.find(({ imported }) => imported?.name === name);
    await this.imported.remove(name);
    if (listed) this.close(listed);
    await this.refresh({ asksSite: false });
  }

  async undoRemove(): Promise<void> {
    await this.imported.undoRemove();
    await this.refresh({ asksSite: false });
  }

  /** A hosted file that is gone means a new deployment. The work is then done again, all on the new version. */
  async using<Result>(
    ref: ManualRef,
    work: (manual: LazyManual, listed: ListedManual) => Promise<Result>,
  ): Promise<Result> {
    const listed = (await this.list()).find(ref);
    if (!listed) throw new InfoError('no-file', ref.manual, 'this manual is no longer here');
    try {
      return await work(await this.open(listed), listed);
    } catch (error) {
      const mayBeOutdated = listed.hosted && error instanceof InfoError;
      const current = mayBeOutdated ? (await this.refresh()).find(ref) : undefined;
      if (!current || current.version === listed.version) throw error;
      this.close(listed);
      return work(await this.open(current), current);
    }
  }

  isOpen(listed: ListedManual): boolean {
    return this.opened.has(listed.version);
  }

  keepOpen(listed: ListedManual, manual: Promise<LazyManual>): void {
    const version = listed.version;
    this.close(listed);
    this.opened.set(version, manual);
    manual.catch(() => this.opened.get(version) === manual && this.close(listed));
    if (this.opened.size > MOST_OPEN) this.opened.delete(this.opened.keys().next().value!);
  }

  private close(listed: ListedManual): void {
    this.opened.delete(listed.version);
  }

  private open(listed: ListedManual): Promise<LazyManual> {
    const { hosted, imported } = listed;
    const manual =
      this.opened.get(listed.version) ??
      (hosted ? openHosted(hosted, this.root, this.listener.onProgress) : this.openImported(imported));
    this.keepOpen(listed, manual);
    return manual;
  }

  private async openImported({ name, main }: ImportedManual): Promise<LazyManual> {
    const [{ openImported }, files] = await Promise.all([
      import('./imported/open-imported.ts'),
      this.imported.files(name),
    ]);
    return openImported(files ?? new Map<string, Uint8Array>(), main);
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
      // The app alone, on a host with no manuals, still opens the reader's own.
      if (!this.catalog && error.code !== 'no-file') this.catalogFault = error;
      return this.catalog ?? NO_CATALOG;
    }
  }
}
