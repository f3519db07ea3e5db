import { encodePath } from '../../address/percent.ts';
import { downloadJson } from '../../library/download.ts';
import {
  type Catalog,
  CATALOG_PATH,
  type HostedManual,
  NOTICE_FILE,
  SERVICE_WORKER_PATH,
  SHELL_PATH,
} from '../../library/hosted/catalog.ts';
import { compiledName, KEYS, type Listing, type Manifest } from '../../library/hosted/compiled.ts';
import type { Services } from '../shared/services.ts';

const FETCHES_AT_ONCE = 6;
/** With this cache mode the service worker goes to the network, except for content-hashed files. */
const FROM_SITE = 'reload';

export function canKeepOffline({ built }: Catalog): boolean {
  return built !== undefined && 'serviceWorker' in navigator;
}

export async function register(root: URL): Promise<void> {
  await navigator.serviceWorker.register(new URL(SERVICE_WORKER_PATH, root));
  await navigator.serviceWorker.ready;
}

/** Syncs the offline cache, so that it holds the app and exactly the manuals that `choose` returns. */
export async function copy(
  { site: { root }, storage }: Services,
  choose: (kept: string[]) => string[],
  onProgress?: (share: number) => void,
): Promise<void> {
  const prefix = `infolio:${root.pathname}:`;
  const urlOf = (path: string): string => new URL(encodePath(path), root).href;
  await register(root);
  await navigator.locks.request(prefix, async () => {
    // The page's catalog may have come from the stale offline copy, so it is fetched again.
    const catalog = await downloadJson<Catalog>(new URL(urlOf(CATALOG_PATH)), FROM_SITE);
    const { version, appFiles } = catalog.built!;
    const names = choose(storage.offline.get());
    const listings = await Promise.all(
      catalog.manuals.filter(({ name }) => names.includes(name)).map((manual) => filesOf(manual, urlOf)),
    );
    // `caches.match` prefers the oldest cache, so the new deployment takes effect only when the old caches are deleted.
    const urls = [...appFiles, ...listings.flat(), SHELL_PATH].map(urlOf);
    const cache = await caches.open(prefix + version);
    await addAll(cache, urls, onProgress);
    await cache.put(urlOf(CATALOG_PATH), new Response(JSON.stringify(catalog)));
    for (const name of await caches.keys())
      if (name.startsWith(prefix) && name !== prefix + version) await caches.delete(name);
    const wanted = new Set([...urls, urlOf(CATALOG_PATH)]);
    for (const request of await cache.keys()) if (!wanted.has(request.url)) await cache.delete(request);
    storage.offline.update(() => names);
  });
}

async function filesOf(
  { name, folder, manifest, hasNotice }: HostedManual,
  urlOf: (path: string) => string,
): Promise<string[]> {
  const read = <Content>(file: string): Promise<Content> => downloadJson(new URL(urlOf(folder + file)));
  const listing = compiledName(KEYS.listing, (await read<Manifest>(manifest!)).files[KEYS.listing]);
  const files = [manifest!, listing, ...(await read<Listing>(listing)).files].map((file) => folder + file);
  return hasNotice ? [...files, `${name}/${NOTICE_FILE}`] : files;
}

/** Downloads the files that the cache lacks. After a failure it deletes them again, so that no space is wasted. */
async function addAll(cache: Cache, urls: string[], onProgress?: (share: number) => void): Promise<void> {
  const known = new Set((await cache.keys()).map(({ url }) => url));
  const missing = urls.filter((url) => !known.has(url));
  const waiting = missing.entries();
  const failures: unknown[] = [];
  const addNext = async (): Promise<void> => {
    for (const [index, url] of waiting) {
      if (failures.length > 0) return;
      onProgress?.(index / missing.length);
      await add(cache, url).catch((error: unknown) => failures.push(error));
    }
  };
  await Promise.all(Array.from({ length: FETCHES_AT_ONCE }, addNext));
  if (failures.length === 0) return;
  for (const url of missing) await cache.delete(url);
  const isFull = (failures[0] as Error).name === 'QuotaExceededError';
  throw isFull ? new Error('The browser’s storage is full.') : failures[0];
}

async function add(cache: Cache, url: string): Promise<void> {
  const response = await fetch(url, { cache: FROM_SITE });
  const type = response.headers.get('content-type') ?? '';
  // Some hosts answer a missing file with HTML and status 200.
  const isErrorPage = !url.endsWith('.html') && type.startsWith('text/html');
  if (!response.ok || isErrorPage) throw new Error(`${url} could not be downloaded.`);
  // A browser refuses a redirected response as the answer to a navigation, so only its content is kept.
  await cache.put(url, new Response(await response.blob(), { headers: { 'content-type': type } }));
}
