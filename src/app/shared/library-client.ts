import type { Remote } from 'comlink';
import { type Address, manualKey } from '../../address/site-address.ts';
import { messageOf } from '../../format/errors.ts';
import type { Progress } from '../../library/download.ts';
import type { PickedFile } from '../../library/imported/import-files.ts';
import { keepRecent } from '../../library/keep-recent.ts';
import { ManualList, type ManualListData } from '../../library/manual-list.ts';
import type { Page } from '../../library/page.ts';
import type { LibraryService, News } from '../worker/library-service.ts';
import { createStore } from './store.ts';
import { type LibraryWorker, WorkerConnection, WorkerLost } from './worker-connection.ts';

/** So that Back, a footnote or a link under the pointer needs no parsing. */
const PAGES_KEPT = 12;

/** The page's side of the library, which runs in a worker. */
export class LibraryClient {
  readonly list = createStore<ManualList | undefined>(undefined);
  readonly progress = createStore<Progress | undefined>(undefined);
  /** Goes up whenever the pages that were given out may be outdated. */
  readonly revision = createStore(0);
  /** Files that only the worker holds, since storage refused them. A new worker is given them again. */
  readonly unkeptFiles = new Map<string, PickedFile[]>();
  private readonly pages = new Map<string, Promise<Page>>();
  private readonly connect: () => WorkerConnection;
  private connection: WorkerConnection;
  private listData?: ManualListData;
  private restoring?: Promise<unknown>;

  constructor(root: URL, startWorker: () => LibraryWorker) {
    this.connect = () => new WorkerConnection(startWorker(), root, (news) => this.hear(news));
    this.connection = this.connect();
  }

  /** Calls the library. If the worker dies, a new one is asked once more. */
  async ask<Result>(
    call: (library: Remote<LibraryService>) => Promise<Result>,
    mayRetry = true,
  ): Promise<Result> {
    if (this.connection.isLost) this.restart();
    const { connection, restoring } = this;
    try {
      return await connection.ask((library) =>
        restoring ? restoring.then(() => call(library)) : call(library),
      );
    } catch (error) {
      if (error instanceof WorkerLost && mayRetry) return this.ask(call, false);
      // A worker remembers code that failed to load, so only a new one can try again.
      if (error instanceof TypeError) connection.end();
      throw error;
    }
  }

  /** For work whose failure shows up by itself at the reader's next step. */
  askQuietly(call: (library: Remote<LibraryService>) => Promise<unknown>): void {
    this.ask(call).catch(() => undefined);
  }

  /** Never fails: a fault is a page too. */
  pageAt(address: Address, isOriginal: boolean): Promise<Page> {
    const keyOf = (each: Address): string =>
      JSON.stringify([manualKey(each), each.node, each.at, each.chapter, each.to, isOriginal]);
    const page =
      this.pages.get(keyOf(address)) ??
      this.ask<Page>((library) => library.pageAt(address, isOriginal)).catch(crashPage);
    this.keepPage(keyOf(address), page);
    void page.then(({ type, correction }) => {
      if (type === 'failure') this.pages.delete(keyOf(address));
      // It will be asked for again by its proper address.
      else if (this.pages.get(keyOf(address)) === page)
        this.keepPage(keyOf({ ...address, ...correction }), page);
    });
    return page;
  }

  forgetPages(): void {
    this.pages.clear();
    this.revision.set(this.revision.get() + 1);
  }

  private keepPage(key: string, page: Promise<Page>): void {
    keepRecent(this.pages, key, page, PAGES_KEPT);
  }

  private restart(): void {
    const connection = (this.connection = this.connect());
    this.restoring = Promise.allSettled(
      [...new Set(this.unkeptFiles.values())].map((files) =>
        connection.ask((library) => library.addFiles(files)),
      ),
    );
  }

  private hear(message: News): void {
    if (message.news === 'progress') this.progress.set(message.progress);
    if (message.news === 'outdated') this.forgetPages();
    if (message.news === 'list') this.takeList(message.list);
  }

  private takeList(list: ManualListData): void {
    const known = this.listData;
    if (JSON.stringify(known) === JSON.stringify(list)) return;
    // The new app's code has other file names, and the old files are gone.
    if (known?.catalog.app && list.catalog.app && known.catalog.app !== list.catalog.app)
      return location.reload();
    this.listData = list;
    this.list.set(new ManualList(list));
    if (known) this.forgetPages();
  }
}

export function crashPage(error: unknown): Page {
  return { type: 'failure', code: 'crash', message: messageOf(error) };
}
