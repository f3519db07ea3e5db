import type { ManualRef } from '../address/site-address.ts';
import { InfoError } from '../format/errors.ts';
import { type Catalog, CATALOG_FORMAT, CATALOG_PATH, type HostedManual } from './hosted/catalog.ts';
import { downloadJson } from './download.ts';
import { openHosted } from './hosted/open-hosted.ts';
import { type ManualStore, ImportedManuals } from './imported/imported-manuals.ts';
import { keepRecent } from './keep-recent.ts';
import { type ImportedManual, ManualList, type ManualListData, type ListedManual } from './manual-list.ts';
import type { LazyManual, ReadingListener } from './lazy-manual.ts';
import type { WebManuals } from './web/web-manuals.ts';

export interface LibraryListener extends ReadingListener {
  onList: (list: ManualListData) => void;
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
  readonly root: URL;
  /** By version, in the order of their last use. */
  private readonly opened = new Map<string, Promise<LazyManual>>();
  private listing?: Promise<ManualList>;
  private catalog?: Catalog;
  private webManuals?: WebManuals;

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
    const data = { catalog, imported: await this.imported.list() };
    this.listener.onList(data);
    return (this.listing = Promise.resolve(new ManualList(data)));
  }

  /** Their code loads on first use. */
  async web(): Promise<WebManuals> {
    const { WebManuals } = await import('./web/web-manuals.ts');
    return (this.webManuals ??= new WebManuals(this));
  }

  /** Forgets a manual, so that whatever failed is fetched again. */
  async reload(ref: ManualRef): Promise<void> {
    this.webManuals?.forget(ref.manual);
    const listed = (await this.refresh()).find(ref);
    if (listed) this.close(listed);
  }

  async remove(name: string): Promise<void> {
    const listed = (await this.list()).manuals.find(({ imported }) => imported?.name === name);
    await this.imported.remove(name);
    if (listed) this.close(listed);
    if (listed) this.webManuals?.forget(listed.ref.manual);
    await this.refresh({ asksSite: false });
  }

  async undoRemove(): Promise<void> {
    await this.imported.undoRemove();
    await this.refresh({ asksSite: false });
  }

  /** Looks again for a manual that is not in the list. The app alone has no catalog, but it may lie beside that. */
  async lookFor(name: string): Promise<ManualList> {
    if (this.catalog?.app === '')
      this.catalog = await (await import('./hosted/bare-app.ts')).withManual(this.catalog, name, this.root);
    return this.refresh();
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

  keepOpen(listed: ListedManual, manual: Promise<LazyManual>): void {
    const { version } = listed;
    keepRecent(this.opened, version, manual, MOST_OPEN);
    manual.catch(() => this.opened.get(version) === manual && this.close(listed));
  }

  close(listed: ListedManual): void {
    this.opened.delete(listed.version);
  }

  private open(listed: ListedManual): Promise<LazyManual> {
    const { hosted, imported } = listed;
    const manual =
      this.opened.get(listed.version) ?? (hosted ? this.openHosted(hosted) : this.openImported(imported));
    this.keepOpen(listed, manual);
    return manual;
  }

  private async openHosted(hosted: HostedManual): Promise<LazyManual> {
    if (!hosted.folder)
      return (await import('./hosted/bare-app.ts')).openBesideApp(hosted, this.root, this.listener);
    return openHosted(hosted, new URL(hosted.folder, this.root), this.listener);
  }

  private async openImported({ name, main }: ImportedManual): Promise<LazyManual> {
    const [{ readImported }, files] = await Promise.all([
      import('./read-lazily.ts'),
      this.imported.files(name),
    ]);
    return readImported(files ?? new Map<string, Uint8Array>(), main, this.listener.onOutdated);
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
      if (this.catalog) return this.catalog;
      if (error.code === 'no-file')
        return (this.catalog = {
          ...NO_CATALOG,
          ...(await (await import('./hosted/bare-app.ts')).readDirFile(this.root)),
        });
      // The reader's own manuals still open.
      this.catalogFault = error;
      return NO_CATALOG;
    }
  }
}
