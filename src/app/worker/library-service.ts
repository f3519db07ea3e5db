import { type Endpoint, expose } from 'comlink';
import type { Address, ManualRef } from '../../address/site-address.ts';
import type { ContentsEntry } from '../../document/manual.ts';
import type { Progress } from '../../library/download.ts';
import type { ImportReport } from '../../library/imported/add-manuals.ts';
import type { PickedFile } from '../../library/imported/import-files.ts';
import type { ManualStore } from '../../library/imported/imported-manuals.ts';
import { Library } from '../../library/library.ts';
import type { ManualListData } from '../../library/manual-list.ts';
import { pageAt } from '../../library/page-at.ts';
import type { Page } from '../../library/page.ts';
import type { ManualHit, Results, SearchRequest } from '../../library/search.ts';

/** The events that the worker sends to the page. */
export type LibraryEvent =
  { event: 'list'; list: ManualListData } | { event: 'progress'; progress: Progress } | { event: 'change' };

/** The worker's API. */
export interface LibraryService {
  /**
   * Takes a Web Lock for the worker's lifetime, so that the page notices if it dies. Returns whether it got
   * the lock.
   */
  start: (root: string, lock: string) => Promise<boolean>;
  pageAt: (address: Address, isOriginal: boolean) => Promise<Page>;
  contents: (ref: ManualRef) => Promise<ContentsEntry[]>;
  refresh: () => Promise<ManualListData>;
  reload: (ref: ManualRef) => Promise<void>;
  /** Preloads the code for importing files. */
  expectFiles: () => Promise<void>;
  /** `onEarly` is called for a large manual as soon as its Top can be shown. */
  addFiles: (files: PickedFile[], onEarly?: (ref: ManualRef) => void) => Promise<ImportReport>;
  keepUrl: (url: string) => Promise<void>;
  remove: (name: string) => Promise<void>;
  undoRemove: () => Promise<void>;
  replace: (old: string, by: string) => Promise<void>;
  /** Reports partial results and then the final ones. A new search cancels it. */
  search: (request: SearchRequest, report: (results: Results) => void) => Promise<void>;
  /** Runs a search to its end. Other searches do not cancel it. */
  hitsOf: (request: SearchRequest) => Promise<ManualHit[]>;
  stopSearch: () => void;
}

const PROGRESS_EVERY_MS = 100;

export function serveLibrary(endpoint: Endpoint, store: ManualStore): void {
  let library: Library;
  let searching: AbortController | undefined;
  let lastProgress = 0;
  const emit = (message: LibraryEvent): void => endpoint.postMessage(message);
  const onProgress = (progress: Progress): void => {
    if (performance.now() - lastProgress < PROGRESS_EVERY_MS) return;
    lastProgress = performance.now();
    emit({ event: 'progress', progress });
  };

  const service: LibraryService = {
    start(root, lock) {
      library = new Library(new URL(root), store, {
        onList: (list) => emit({ event: 'list', list }),
        onProgress,
        onChange: () => emit({ event: 'change' }),
      });
      return holdForLife(lock);
    },
    pageAt: (address, isOriginal) => pageAt(library, address, isOriginal),
    contents: (ref) => library.using(ref, (reader) => reader.contents()),
    refresh: async () => (await library.refresh()).data,
    reload: (ref) => library.reload(ref),
    expectFiles: async () => void (await import('../../library/imported/add-manuals.ts')),
    addFiles: async (files, onEarly) =>
      (await import('../../library/imported/add-manuals.ts')).addFiles(library, files, onEarly),
    keepUrl: async (url) => (await library.web()).keep(url),
    remove: (name) => library.remove(name),
    undoRemove: () => library.undoRemove(),
    replace: (old, by) => library.replace(old, by),
    async search(request, report) {
      searching?.abort();
      const { signal } = (searching = new AbortController());
      await (await import('./searching.ts')).runSearch(library, request, signal, report);
    },
    async hitsOf(request) {
      let last: Results | undefined;
      const { signal } = new AbortController();
      await (
        await import('./searching.ts')
      ).runSearch(library, request, signal, (results) => (last = results));
      if (last!.hits.length === 0 && last!.problems.length > 0) throw new Error(last!.problems[0]);
      return last!.hits;
    },
    stopSearch: () => searching?.abort(),
  };
  expose(service, endpoint);
}

function holdForLife(lock: string): Promise<boolean> {
  return new Promise((resolve) => {
    const hold = (): Promise<never> => new Promise(() => resolve(true));
    // Pages served over plain HTTP have no locks.
    if (navigator.locks) navigator.locks.request(lock, hold).catch(() => resolve(false));
    else resolve(false);
  });
}
