import { folderOf } from '../address/manual-name.ts';
import { encodePath } from '../address/percent.ts';
import type { ManualRef } from '../address/site-address.ts';
import { InfoError } from '../format/errors.ts';
import { sourceOfFiles } from '../format/source.ts';
import { keepRecent } from '../format/cache.ts';
import { downloadJson } from './download.ts';
import { type Catalog, CATALOG_FORMAT, CATALOG_PATH } from './hosted/catalog.ts';
import { compiledReader } from './hosted/compiled-reader.ts';
import { ImportedManuals, type ManualStore } from './imported/imported-manuals.ts';
import { type ListedManual, ManualList, type ManualListData } from './manual-list.ts';
import type { ManualReader, ReaderListener } from './reader.ts';
import type { WebManuals } from './web/web-manuals.ts';

export interface LibraryListener extends ReaderListener {
  onList: (list: ManualListData) => void;
}

const NO_CATALOG: Catalog = { format: CATALOG_FORMAT, app: '', manuals: [], dir: [], homes: [] };
/** Searching everywhere opens every manual, and they cannot all stay in memory. */
const MOST_OPEN = 100;

/** Lists the available manuals, and caches a reader for each open one. */
export class Library {
  readonly imported: ImportedManuals;
  readonly listener: LibraryListener;
  /** Set if the catalog could not be loaded. */
  catalogFault?: InfoError;
  readonly root: URL;
  /** An LRU cache, by version. */
  private readonly readers = new Map<string, Promise<ManualReader>>();
  private listed?: ManualList;
  private catalog?: Catalog;
  private webManuals?: WebManuals;

  constructor(root: URL, store: ManualStore, listener: LibraryListener) {
    this.root = root;
    this.imported = new ImportedManuals(store);
    this.listener = listener;
    store.watch(() => void this.refresh({ asksSite: false }));
  }

  async list(): Promise<ManualList> {
    return this.listed ?? this.refresh();
  }

  /** Reloads the list from the site and from storage, and closes the versions that are no longer in it. */
  async refresh({ asksSite = true } = {}): Promise<ManualList> {
    // The first load reads storage in parallel. Later ones read it last, since an import may end during the download.
    const first = this.listed ? undefined : this.imported.list();
    const catalog = asksSite || !this.catalog ? await this.loadCatalog() : this.catalog;
    const list = new ManualList({ catalog, imported: await (first ?? this.imported.list()) });
    const versions = new Set(list.manuals.map(({ version }) => version));
    for (const { version } of this.listed?.manuals ?? []) if (!versions.has(version)) this.close(version);
    this.listener.onList(list.data);
    return (this.listed = list);
  }

  /** The manuals that are opened by URL. That code is loaded on first use. */
  async web(): Promise<WebManuals> {
    const { WebManuals } = await import('./web/web-manuals.ts');
    return (this.webManuals ??= new WebManuals(this));
  }

  /** Drops a manual's cached reader, so that failed downloads are retried. */
  async reload(ref: ManualRef): Promise<void> {
    this.webManuals?.forget(ref.manual);
    const listed = (await this.refresh()).find(ref);
    if (listed) this.close(listed.version);
  }

  async remove(name: string): Promise<void> {
    const listed = (await this.list()).manuals.find(({ imported }) => imported?.name === name);
    await this.imported.remove(name);
    if (listed) this.webManuals?.forget(listed.ref.manual);
    await this.refresh({ asksSite: false });
  }

  async replace(old: string, by: string): Promise<void> {
    await this.imported.replace(old, by);
    await this.refresh({ asksSite: false });
  }

  async undoRemove(): Promise<void> {
    await this.imported.undoRemove();
    await this.refresh({ asksSite: false });
  }

  /** Reloads the list for a manual that is not in it. The bare app has no catalog, so it probes for the file. */
  async lookFor(name: string): Promise<ManualList> {
    if (this.catalog?.app === '')
      this.catalog = await (await import('./hosted/bare-app.ts')).withManual(this.catalog, name, this.root);
    return this.refresh();
  }

  /**
   * Calls `work` with a manual's reader. If that fails because the site was redeployed, it retries on the new
   * version.
   */
  async using<Result>(
    ref: ManualRef,
    work: (reader: ManualReader, listed: ListedManual) => Promise<Result>,
  ): Promise<Result> {
    const listed = (await this.list()).find(ref);
    if (!listed) throw new InfoError('no-file', ref.manual, 'this manual is no longer here');
    try {
      return await work(await this.open(listed), listed);
    } catch (error) {
      const mayBeOutdated = listed.hosted && error instanceof InfoError;
      const current = mayBeOutdated ? (await this.refresh()).find(ref) : undefined;
      if (!current || current.version === listed.version) throw error;
      return work(await this.open(current), current);
    }
  }

  keepOpen(version: string, reader: Promise<ManualReader>): void {
    if (this.readers.get(version) !== reader) this.close(version);
    keepRecent(this.readers, version, reader, MOST_OPEN);
    reader.catch(() => this.readers.get(version) === reader && this.close(version));
  }

  close(version: string): void {
    this.readers.get(version)?.then(
      (reader) => reader.close?.(),
      () => undefined,
    );
    this.readers.delete(version);
  }

  private open(listed: ListedManual): Promise<ManualReader> {
    const reader = this.readers.get(listed.version) ?? this.readerOf(listed);
    this.keepOpen(listed.version, reader);
    return reader;
  }

  private async readerOf({ hosted, imported }: ListedManual): Promise<ManualReader> {
    const { root, listener } = this;
    if (hosted?.manifest)
      return compiledReader(new URL(encodePath(hosted.folder + hosted.manifest), root), listener);
    const { onChange } = listener;
    const { infoReader } = await import('./info-reader.ts');
    if (hosted) {
      const { source, main } = await (
        await import('./hosted/bare-app.ts')
      ).infoFilesOf(hosted, root, listener);
      return infoReader(source, main, { onChange });
    }
    const files = (await this.imported.files(imported.name)) ?? new Map<string, Uint8Array>();
    // The import stored only this manual's images, so every folder is searched for them.
    const imageFolders = [...files.keys()].map(folderOf);
    return infoReader(sourceOfFiles(files), imported.main, { onChange, imageFolders });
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
      // Imported manuals can be read without a catalog.
      this.catalogFault = error;
      return NO_CATALOG;
    }
  }
}
