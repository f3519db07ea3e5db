import { notifyManager, QueryClient, type UseQueryOptions } from '@tanstack/react-query';
import type { Remote } from 'comlink';
import { type Address, manualKey } from '../../address/site-address.ts';
import { messageOf } from '../../format/errors.ts';
import type { Progress } from '../../library/download.ts';
import type { PickedFile } from '../../library/imported/import-files.ts';
import { ManualList, type ManualListData } from '../../library/manual-list.ts';
import type { Page } from '../../library/page.ts';
import type { LibraryService, LibraryEvent } from '../worker/library-service.ts';
import { createStore } from './store.ts';
import { type LibraryWorker, WorkerConnection, WorkerLost } from './worker-connection.ts';

/** How long a page stays cached after it was left or hovered. */
const PAGE_CACHE_MS = 30_000;
/** `infolio serve` shows a rebuilt manual without a reload. */
const POLL_EVERY_MS = 3000;
const LIST_KEY = ['list'];

// The default is a timer, which would delay every page by a task.
notifyManager.setScheduler(queueMicrotask);

/** The main thread's client for the library worker. Queries about a manual have the key `[kind, version, …]`. */
export class LibraryClient {
  readonly queries = new QueryClient({
    defaultOptions: {
      queries: {
        // The worker answers offline too, and sends an event when data is stale.
        networkMode: 'always',
        staleTime: Infinity,
        retry: false,
        refetchOnWindowFocus: false,
        structuralSharing: false,
      },
      mutations: { networkMode: 'always', gcTime: 0 },
    },
  });
  readonly listQuery: UseQueryOptions<ManualList> = {
    queryKey: LIST_KEY,
    queryFn: async () => this.takeList(await this.ask((library) => library.refresh())),
    refetchInterval: ({ state: { data } }) => !!data?.catalog.app && !data.catalog.built && POLL_EVERY_MS,
  };
  readonly progress = createStore<Progress | undefined>(undefined);
  /** Files that could not be stored. If the worker restarts, they are imported again. */
  readonly unkeptFiles = new Map<string, PickedFile[]>();
  private readonly connect: () => WorkerConnection;
  private connection: WorkerConnection;
  private restoring?: Promise<unknown>;

  constructor(root: URL, startWorker: () => LibraryWorker) {
    this.connect = () => new WorkerConnection(startWorker(), root, (message) => this.onEvent(message));
    this.connection = this.connect();
    void this.queries.prefetchQuery(this.listQuery);
  }

  readonly list = (): ManualList | undefined => this.queries.getQueryData(LIST_KEY);

  /** Calls the library. If the worker dies, it is restarted and the call is retried once. */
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
      // An error from the worker keeps its name, but not its class.
      if ((error as Error).name !== 'TypeError') throw error;
      // A dynamic import failed. If the site was upgraded, refreshing the catalog reloads the tab.
      await connection.ask((library) => library.refresh()).catch(() => undefined);
      // A worker caches a failed import, so only a new one can try again.
      connection.end();
      throw error;
    }
  }

  /** Calls the library and ignores errors, for work whose failure shows at the next step anyway. */
  askQuietly(call: (library: Remote<LibraryService>) => Promise<unknown>): void {
    this.ask(call).catch(() => undefined);
  }

  /** The query for a page. It never rejects: an error becomes a failure page. */
  pageQuery(address: Address, isOriginal: boolean): UseQueryOptions<Page> {
    const { node, holder, id, at, chapter, to, prefersChapter = false } = address;
    const version = this.list()?.find(address)?.version;
    return {
      queryKey: [
        'page',
        version,
        manualKey(address),
        node,
        holder,
        id,
        at,
        chapter,
        to,
        prefersChapter,
        isOriginal,
      ],
      queryFn: () => this.ask<Page>((library) => library.pageAt(address, isOriginal)).catch(crashPage),
      staleTime: ({ state }) => (state.data?.type === 'failure' ? 0 : Infinity),
      gcTime: PAGE_CACHE_MS,
    };
  }

  pageAt(address: Address, isOriginal: boolean): Promise<Page> {
    return this.queries.fetchQuery(this.pageQuery(address, isOriginal)).catch(crashPage);
  }

  /** Refetches the pages that are on the screen, and evicts the others. */
  async reloadPages(): Promise<void> {
    const queryKey = ['page'];
    this.queries.removeQueries({ queryKey, type: 'inactive' });
    // A request that is in flight may return stale data.
    await this.queries.cancelQueries({ queryKey });
    await this.queries.invalidateQueries({ queryKey });
  }

  private restart(): void {
    const connection = (this.connection = this.connect());
    this.restoring = Promise.allSettled(
      [...new Set(this.unkeptFiles.values())].map((files) =>
        connection.ask((library) => library.addFiles(files)),
      ),
    );
  }

  private onEvent(message: LibraryEvent): void {
    if (message.event === 'progress') this.progress.set(message.progress);
    if (message.event === 'change') void this.reloadPages();
    if (message.event === 'list') this.takeList(message.list);
  }

  private takeList(data: ManualListData): ManualList {
    const known = this.list();
    if (known && JSON.stringify(known.data) === JSON.stringify(data)) return known;
    // The site was upgraded, and the scripts that this tab would load are gone.
    if (known?.catalog.app && data.catalog.app && known.catalog.app !== data.catalog.app) {
      location.reload();
      return known;
    }
    const list = new ManualList(data);
    const versions = new Set<unknown>([undefined, ...list.manuals.map(({ version }) => version)]);
    this.queries.setQueryData(LIST_KEY, list);
    this.queries.removeQueries({ predicate: ({ queryKey }) => !versions.has(queryKey[1]) });
    if (known) void this.reloadPages();
    return list;
  }
}

export function crashPage(error: unknown): Page {
  return { type: 'failure', code: 'crash', message: messageOf(error) };
}
