import { TOP, WHOLE_MANUAL } from '../address/info-uri.ts';
import { type Address, isDirectoryAddress, manualKey, type ManualRef } from '../address/site-address.ts';
import { Book, type ContentsEntry } from '../document/book.ts';
import { InfoError } from '../format/errors.ts';
import { openManual } from '../format/open.ts';
import { sourceOfFiles } from '../format/source.ts';
import { type Catalog, CATALOG_FORMAT, CATALOG_PATH } from './catalog.ts';
import { downloadJson, type OnProgress } from './download.ts';
import { openHosted } from './hosted-volume.ts';
import type { Imported, PickedFile } from './import.ts';
import { type ManualStore, OwnManuals, type StoredManual } from './own-manuals.ts';
import { type Failure, type Outcome, type PageManual, pageOf } from './page.ts';
import { Shelf, type ShelfContents, type Shelved, shelveOwn, summaryOfShelved } from './shelf.ts';
import { localImages, type ManualFacts, type Volume, wholeVolume } from './volume.ts';

export interface LibraryListener {
  onShelf: (contents: ShelfContents) => void;
  onProgress: OnProgress;
}

export interface ImportReport {
  opened: { ref: ManualRef; name: string; isKept: boolean }[];
  problems: string[];
}

const NO_CATALOG: Catalog = { format: CATALOG_FORMAT, app: '', manuals: [], dir: [], homes: [] };
/** Searching everywhere opens every manual, and they cannot all stay in memory. */
const MOST_OPEN = 48;

/** Every manual that a visitor can read, from the site, their own files or the web. */
export class Library {
  private readonly root: URL;
  private readonly own: OwnManuals;
  private readonly listener: LibraryListener;
  /** In the order of their last use. */
  private readonly volumes = new Map<string, Promise<Volume>>();
  private readonly fetched = new Set<string>();
  private shelving?: Promise<Shelf>;
  private catalog?: Catalog;
  private catalogFault?: InfoError;
  private lastRemoved?: StoredManual;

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

  async open(address: Address, isOriginal: boolean): Promise<Outcome> {
    try {
      return await this.outcomeOf(address, isOriginal);
    } catch (error) {
      if (!(error instanceof InfoError)) throw error;
      return { type: 'failure', failure: await this.explain(error, address) };
    }
  }

  /** Forgets a manual, so that whatever failed is fetched again. */
  async reload(ref: ManualRef): Promise<void> {
    this.fetched.delete(ref.manual);
    const shelved = (await this.refresh()).find(ref);
    if (shelved) this.volumes.delete(versionOf(shelved));
  }

  contents(ref: ManualRef): Promise<ContentsEntry[]> {
    return this.using(ref, (volume) => volume.contents());
  }

  book(ref: ManualRef): Promise<Book> {
    return this.using(ref, (volume) => volume.book());
  }

  async addFiles(picked: PickedFile[]): Promise<ImportReport> {
    const { importFiles } = await import('./import.ts');
    const report: ImportReport = { opened: [], problems: [] };
    for await (const result of importFiles(picked, this.listener.onProgress)) {
      if (result instanceof InfoError) report.problems.push(result.message);
      else report.opened.push(await this.keep(result));
    }
    await this.refresh({ asksSite: false });
    return report;
  }

  async remove(name: string): Promise<void> {
    const shelved = (await this.shelf()).manuals.find(({ own }) => own?.name === name);
    const files = await this.own.files(name);
    this.lastRemoved = shelved?.own && files && { manual: shelved.own, files };
    await this.own.remove(name);
    if (shelved) this.volumes.delete(versionOf(shelved));
    await this.refresh({ asksSite: false });
  }

  async undoRemove(): Promise<void> {
    if (this.lastRemoved) await this.own.add(this.lastRemoved, []);
    this.lastRemoved = undefined;
    await this.refresh({ asksSite: false });
  }

  private async outcomeOf(address: Address, isOriginal: boolean): Promise<Outcome> {
    let shelf = await this.shelf();
    if (isDirectoryAddress(address)) {
      const { manuals, built } = shelf.contents.catalog;
      if (this.catalogFault && shelf.manuals.length === 0) throw this.catalogFault;
      if (address.manual !== '' || !built || manuals.length !== 1) return { type: 'directory' };
      return { type: 'redirect', address: { ...address, manual: manuals[0].name } };
    }

    if (address.via === 'url') shelf = await this.fetchUrl(address.manual);
    // Another tab may have added it, or the server may have found it since.
    const shelved =
      shelf.find(address) ??
      (shelf.findLabel(address.manual) ? undefined : (shelf = await this.refresh()).find(address));
    if (!shelved) {
      const labelled = shelf.findLabel(address.manual);
      if (labelled)
        return {
          type: 'redirect',
          address: { ...address, ...labelled, ...(address.node !== TOP && { node: address.node }) },
        };
      if (this.catalogFault) throw this.catalogFault;
      return {
        type: 'failure',
        failure: { code: 'no-manual', message: `There is no manual “${address.manual}” here.` },
      };
    }
    if (manualKey(shelved.ref) !== manualKey(address))
      return { type: 'redirect', address: { ...address, ...shelved.ref } };

    return this.using(address, async (volume, current) => {
      const isWhole = address.node === WHOLE_MANUAL && !(await volume.book()).manual.has(WHOLE_MANUAL);
      if (!isWhole && !address.chapter) {
        return {
          type: 'page',
          page: await pageOf(await volume.find(address.node), identityOf(current), volume.image, isOriginal),
        };
      }
      const book = await volume.book();
      const from = isWhole ? undefined : book.manual.find(address.node).node;
      const { facts } = await volume.find((from ?? book.manual.top).name);
      const nodes = book.contents(from);
      return { type: 'chapter', manual: { ...facts, ...identityOf(current) }, title: nodes[0].title, nodes };
    });
  }

  private async explain({ code, message }: InfoError, address: Address): Promise<Failure> {
    const shelved = (await this.shelf()).find(address);
    const volume = shelved && (await this.volumes.get(versionOf(shelved))?.catch(() => undefined));
    const contents = await volume?.contents().catch(() => undefined);
    if (!shelved || !contents) return { code, message };
    const manual = { title: contents[0].title, faults: [], ...identityOf(shelved) };
    if (code !== 'no-node') return { code, message, manual };
    const { nearNames } = await import('../search/near-names.ts');
    return { code, message, manual, nearNames: nearNames(address.node, contents) };
  }

  /** A hosted file that is gone means a new deployment. The work is then done again, all on the new version. */
  private async using<Result>(
    ref: ManualRef,
    work: (volume: Volume, shelved: Shelved) => Promise<Result>,
  ): Promise<Result> {
    const shelved = (await this.shelf()).find(ref);
    if (!shelved) throw new InfoError('no-file', ref.manual, 'this manual is no longer here');
    try {
      return await work(await this.volumeOf(shelved), shelved);
    } catch (error) {
      const mayBeOutdated = shelved.hosted && error instanceof InfoError;
      const current = mayBeOutdated ? (await this.refresh()).find(ref) : undefined;
      if (!current || versionOf(current) === versionOf(shelved)) throw error;
      this.volumes.delete(versionOf(shelved));
      return work(await this.volumeOf(current), current);
    }
  }

  private volumeOf(shelved: Shelved): Promise<Volume> {
    const key = versionOf(shelved);
    const volume =
      this.volumes.get(key) ??
      (shelved.hosted
        ? openHosted(shelved.hosted, this.root, this.listener.onProgress)
        : this.openOwn(shelved));
    this.remember(key, volume);
    return volume;
  }

  private remember(key: string, volume: Promise<Volume>): void {
    this.volumes.delete(key);
    this.volumes.set(key, volume);
    volume.catch(() => this.volumes.get(key) === volume && this.volumes.delete(key));
    if (this.volumes.size > MOST_OPEN) this.volumes.delete(this.volumes.keys().next().value!);
  }

  private async openOwn({ own }: Shelved): Promise<Volume> {
    const source = sourceOfFiles((await this.own.files(own!.name)) ?? new Map());
    return wholeVolume(new Book(await openManual(source, own!.main)), localImages(source));
  }

  /** A manual from the web is fetched anew on each visit. The kept copy serves when that fails. */
  private async fetchUrl(url: string): Promise<Shelf> {
    const shelf = await this.shelf();
    const known = shelf.find({ via: 'url', manual: url });
    if (known && this.fetched.has(url)) return shelf;
    this.fetched.add(url);
    try {
      const { importUrl } = await import('./import.ts');
      const imported = await importUrl(url, this.listener.onProgress);
      if (known && imported.book.manual.faults.some(({ code }) => code === 'unreadable')) return shelf;
      await this.keep(imported);
      return await this.refresh({ asksSite: false });
    } catch (error) {
      if (known) return shelf;
      throw error;
    }
  }

  private async keep({ manual, files, book }: Imported): Promise<ImportReport['opened'][number]> {
    const hostedNames = (await this.shelf()).contents.catalog.manuals.map(({ name }) => name);
    const kept = await this.own.add({ manual, files }, hostedNames);
    const shelved = shelveOwn(kept.manual);
    // If files that were stored before fill its gaps, it has to be opened again.
    if (kept.files.size === files.size) {
      this.remember(
        versionOf(shelved),
        Promise.resolve(wholeVolume(book, localImages(sourceOfFiles(withoutText(files, book))))),
      );
    }
    return { ref: shelved.ref, name: kept.manual.name, isKept: kept.isKept };
  }

  private async loadCatalog(): Promise<Catalog> {
    try {
      const catalog = await downloadJson<Catalog>(new URL(CATALOG_PATH, this.root), 'no-store');
      if (catalog.format !== CATALOG_FORMAT)
        throw new InfoError('unsupported', CATALOG_PATH, 'this site has been updated; reload the page');
      this.catalogFault = undefined;
      return (this.catalog = catalog);
    } catch (error) {
      // The app alone, on a host with no manuals, still opens the visitor's own.
      if (!(error instanceof InfoError)) throw error;
      if (!this.catalog && error.code !== 'no-file') this.catalogFault = error;
      return this.catalog ?? NO_CATALOG;
    }
  }
}

function versionOf({ hosted, own }: Shelved): string {
  return hosted ? hosted.folder : `${own.name} ${own.changed}`;
}

function identityOf(shelved: Shelved): Omit<PageManual, keyof ManualFacts> {
  return { ref: shelved.ref, name: summaryOfShelved(shelved).name, version: versionOf(shelved) };
}

/** Once a manual is open, its compressed files are dead weight. */
function withoutText(files: Map<string, Uint8Array>, { manual }: Book): Map<string, Uint8Array> {
  const text = new Set(manual.files.map(({ path }) => path));
  return new Map([...files].filter(([path]) => !text.has(path)));
}
