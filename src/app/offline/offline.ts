import { encodePath } from '../../address/percent.ts';
import {
  type Catalog,
  CATALOG_PATH,
  type HostedManual,
  MANUAL_FILES,
  SERVICE_WORKER_PATH,
  SHELL_PATH,
} from '../../library/hosted/catalog.ts';
import type { ManualList } from '../../library/manual-list.ts';
import { ROOT } from '../site.ts';
import { storedValue } from '../storage/stored-value.ts';

const CACHE_PREFIX = `infolio:${ROOT.pathname}:`;
const FETCHES_AT_ONCE = 6;

/** The names of the hosted manuals that are kept for offline use. */
export const keptOffline = storedValue<string[]>(`infolio:offline:${ROOT.pathname}`, 1, []);

export function canKeepOffline({ built }: Catalog): boolean {
  return built !== undefined && 'serviceWorker' in navigator;
}

/** Brings what is kept up to the deployment that the site now has. Until that succeeds, the old copy serves. */
export function keepOfflineCopyCurrent({ contents: { catalog, own } }: ManualList): void {
  if (!canKeepOffline(catalog)) return;
  const isWanted =
    keptOffline.get().length > 0 || own.length > 0 || matchMedia('(display-mode: standalone)').matches;
  (isWanted ? copy(catalog, (names) => names) : register()).catch(() => undefined);
}

async function register(): Promise<void> {
  await navigator.serviceWorker.register(new URL(SERVICE_WORKER_PATH, ROOT));
  await navigator.serviceWorker.ready;
}

/** Makes the cache hold the app and just the manuals that `choose` gives. */
export async function copy(
  catalog: Catalog,
  choose: (kept: string[]) => string[],
  onProgress?: (share: number) => void,
): Promise<void> {
  await register();
  await navigator.locks.request(CACHE_PREFIX, async () => {
    const { version, appFiles } = catalog.built!;
    const names = choose(keptOffline.get());
    const cache = await caches.open(CACHE_PREFIX + version);
    const listings = await Promise.all(
      catalog.manuals.filter(({ name }) => names.includes(name)).map((manual) => filesOf(manual, cache)),
    );
    const urls = [...appFiles, ...listings.flat()].map(urlOf);
    await addAll(cache, urls, onProgress);

    // The service worker takes a file from the oldest cache that has it, so this deployment
    // only shows offline once it is whole and the others are gone.
    await addAll(cache, [urlOf(SHELL_PATH)]);
    await cache.put(urlOf(CATALOG_PATH), Response.json(catalog));
    for (const name of await caches.keys())
      if (name.startsWith(CACHE_PREFIX) && name !== CACHE_PREFIX + version) await caches.delete(name);
    const wanted = new Set([...urls, urlOf(SHELL_PATH), urlOf(CATALOG_PATH)]);
    for (const request of await cache.keys()) if (!wanted.has(request.url)) await cache.delete(request);
    keptOffline.update(() => names);
  });
}

function urlOf(path: string): string {
  return new URL(encodePath(path), ROOT).href;
}

async function filesOf({ folder }: HostedManual, cache: Cache): Promise<string[]> {
  const listing = folder + MANUAL_FILES.listing;
  await addAll(cache, [urlOf(listing)]);
  const paths = (await (await cache.match(urlOf(listing)))!.json()) as string[];
  return [listing, ...paths.map((path) => folder + path)];
}

async function addAll(cache: Cache, urls: string[], onProgress?: (share: number) => void): Promise<void> {
  const waiting = urls.entries();
  const addNext = async (): Promise<void> => {
    for (const [index, url] of waiting) {
      onProgress?.(index / urls.length);
      if (await cache.match(url)) continue;
      const response = await fetch(url, { cache: 'no-cache' });
      // Some hosts answer a missing file with a page.
      const isStandIn =
        !url.endsWith('.html') && response.headers.get('content-type')?.startsWith('text/html');
      if (!response.ok || isStandIn) throw new Error(`${url} could not be downloaded.`);
      await cache.put(url, response);
    }
  };
  await Promise.all(Array.from({ length: FETCHES_AT_ONCE }, addNext));
}
