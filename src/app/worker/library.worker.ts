import { expose } from 'comlink';
import type { Address, ManualRef } from '../../address/site-address.ts';
import { outcomeOf } from '../../library/outcome.ts';
import type { Outcome, ViewOptions } from '../../library/page.ts';
import type * as Visitor from '../../library/visitor.ts';
import type { Progress } from '../../library/download.ts';
import type { PickedFile } from '../../library/imported/import-files.ts';
import { Library } from '../../library/library.ts';
import type { Results, SearchRequest } from '../../library/search.ts';
import type { ManualListData } from '../../library/manual-list.ts';
import { manualStore } from '../storage/manual-store.ts';

/** What the worker says unasked. */
export type News =
  | { news: 'list'; contents: ManualListData }
  | { news: 'progress'; progress: Progress }
  | { news: 'results'; search: number; results: Results };

const PROGRESS_EVERY_MS = 100;
let library: Library;
let lastProgress = 0;
let currentSearch = 0;

function tell(news: News): void {
  postMessage(news);
}

function visitor(): Promise<typeof Visitor> {
  return import('../../library/visitor.ts');
}

const api = {
  /** Holds a lock for as long as it lives, which lets the page notice its end. */
  start(root: string, lock: string): Promise<boolean> {
    library = new Library(new URL(root), manualStore, {
      onShelf: (contents) => tell({ news: 'list', contents }),
      onProgress(progress) {
        if (performance.now() - lastProgress < PROGRESS_EVERY_MS) return;
        lastProgress = performance.now();
        tell({ news: 'progress', progress });
      },
    });
    return new Promise((resolve) => {
      const hold = (): Promise<never> => new Promise(() => resolve(true));
      if (navigator.locks) navigator.locks.request(lock, hold).catch(() => resolve(false));
      else resolve(false);
    });
  },
  open(address: Address, view: ViewOptions): Promise<Outcome> {
    return outcomeOf(library, address, view);
  },
  openAll: (addresses: Address[], view: ViewOptions) =>
    Promise.all(addresses.map((address) => outcomeOf(library, address, view))),
  contents: (ref: ManualRef) => library.contents(ref),
  refresh: async (asksSite: boolean) => void (await library.refresh({ asksSite })),
  reload: (ref: ManualRef) => library.reload(ref),
  addFiles: async (files: PickedFile[]) => (await visitor()).addFiles(library, files),
  remove: async (name: string) => (await visitor()).remove(library, name),
  undoRemove: async () => (await visitor()).undoRemove(library),

  /** A search stops when another starts. */
  async search(id: number, request?: SearchRequest): Promise<void> {
    currentSearch = id;
    const { runSearch, stopMatching } = await import('./searching.ts');
    stopMatching();
    if (request)
      await runSearch(
        library,
        request,
        () => currentSearch !== id,
        (results) => tell({ news: 'results', search: id, results }),
      );
  },
};

export type LibraryApi = typeof api;

expose(api);
