import { type Remote, wrap } from 'comlink';
import type { Progress } from '../../library/download.ts';
import type { PickedFile } from '../../library/imported/import-files.ts';
import type { Results } from '../../library/search.ts';
import { ManualList, type ManualListData } from '../../library/manual-list.ts';
import { ROOT } from '../site.ts';
import { createStore } from '../store.ts';
import type { LibraryApi, News } from './library.worker.ts';

export const shelfStore = createStore<ManualList | undefined>(undefined);
export const progressStore = createStore<Progress | undefined>(undefined);
export const resultsStore = createStore<{ search: number; results: Results } | undefined>(undefined);

/** Files that only the worker holds, since storage refused them. A new worker is given them again. */
export const unkeptFiles = new Map<string, PickedFile[]>();

class WorkerLost extends Error {}

interface Connection {
  library: Remote<LibraryApi>;
  restored: Promise<unknown>;
  pending: Set<(error: WorkerLost) => void>;
  end: () => void;
}

let connection: Connection | undefined = connect();

function connect(): Connection {
  const worker = new Worker(new URL('./library.worker.ts', import.meta.url), { type: 'module' });
  const library = wrap<LibraryApi>(worker);
  const pending: Connection['pending'] = new Set();
  const end = (): void => {
    worker.terminate();
    if (connection?.library === library) connection = undefined;
    for (const reject of pending) reject(new WorkerLost('The part of Infolio that reads manuals stopped.'));
  };
  worker.addEventListener('error', end);
  worker.addEventListener('message', ({ data }: MessageEvent<News>) => hear(data));

  const lock = `infolio:worker:${Math.random()}`;
  void library
    .start(ROOT.href, lock)
    .then((isHeld) => (isHeld ? navigator.locks.request(lock, end) : undefined));
  const restored = Promise.allSettled(
    [...new Set(unkeptFiles.values())].map((files) => library.addFiles(files)),
  );
  return { library, restored, pending, end };
}

function hear(message: News): void {
  if (message.news === 'progress') progressStore.set(message.progress);
  if (message.news === 'results') resultsStore.set(message);
  if (message.news === 'list') takeShelf(message.contents);
}

function takeShelf(contents: ManualListData): void {
  const known = shelfStore.get()?.contents;
  // The new app's code has other file names, and the old files are gone.
  if (known?.catalog.app && contents.catalog.app && known.catalog.app !== contents.catalog.app)
    return location.reload();
  if (!known || JSON.stringify(known) !== JSON.stringify(contents)) shelfStore.set(new ManualList(contents));
}

/** Calls the library in its worker. If the worker dies, a new one is asked once more. */
export async function ask<Result>(
  call: (library: Remote<LibraryApi>) => Promise<Result>,
  mayRetry = true,
): Promise<Result> {
  const { library, restored, pending } = (connection ??= connect());
  try {
    return await new Promise<Result>((resolve, reject) => {
      pending.add(reject);
      void restored
        .then(() => call(library))
        .then(resolve, reject)
        .finally(() => pending.delete(reject));
    });
  } catch (error) {
    if (error instanceof WorkerLost && mayRetry) return ask(call, false);
    // A worker remembers code that failed to load, so only a new one can try again.
    if (error instanceof TypeError) connection?.end();
    throw error;
  }
}

/** For work whose failure shows up by itself at the reader's next step. */
export function askQuietly(call: (library: Remote<LibraryApi>) => Promise<unknown>): void {
  ask(call).catch(() => undefined);
}
