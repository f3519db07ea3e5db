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

export function canKeepOffline({ built }: Catalog): boolean {
  return built !== undefined && 'serviceWorker' in navigator;
}

export async function register(root: URL): Promise<void> {
  await navigator.serviceWorker.register(new URL(SERVICE_WORKER_PATH, root));
  await navigator.serviceWorker.ready;
}

/** Makes the cache hold the app and just the manuals that `choose` gives. */
export async function copy(
  { site: { root }, library, storage }: Services,
  choose: (kept: string[]) => string[],
  onProgress?: (share: number) => void,
): Promise<void> {
  const { catalog } = library.list()!;
  const prefix = `infolio:${root.pathname}:`;
  const urlOf = (path: string): string => new URL(encodePath(path), root).href;
  await register(root);
  await navigator.locks.request(prefix, async () => {
    const { version, appFiles } = catalog.built!;
    const names = choose(storage.offline.get());
    const cache = await caches.open(prefix + version);
    const listings = await Promise.all(
      catalog.manuals.filter(({ name }) => names.includes(name)).map((manual) => filesOf(manual, urlOf)),
    );
    const urls = [...appFiles, ...listings.flat()].map(urlOf);
    await addAll(cache, urls, onProgress);

    // The service worker takes a file from the oldest cache that has it, so this deployment
    // only shows offline once it is whole and the others are gone.
    await addAll(cache, [urlOf(SHELL_PATH)]);
    await cache.put(urlOf(CATALOG_PATH), new Response(JSON.stringify(catalog)));
    for (const name of await caches.keys())
      if (name.startsWith(prefix) && name !== prefix + version) await caches.delete(name);
    const wanted = new Set([...urls, urlOf(SHELL_PATH), urlOf(CATALOG_PATH)]);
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

async function addAll(cache: Cache, urls: string[], onProgress?: (share: number) => void): Promise<void> {
  const waiting = urls.entries();
  const addNext = async (): Promise<void> => {
    for (const [index, url] of waiting) {
      onProgress?.(index / urls.length);
      if (await cache.match(url)) continue;
      const response = await fetch(url, { cache: 'no-cache' });
      // Some hosts answer a missing file with a page.
      const type = response.headers.get('content-type') ?? '';
      const isStandIn = !url.endsWith('.html') && type.startsWith('text/html');
      if (!response.ok || isStandIn) throw new Error(`${url} could not be downloaded.`);
      // A browser refuses a redirected response as the answer to a navigation, so only its content is kept.
      await cache.put(url, new Response(await response.blob(), { headers: { 'content-type': type } }));
    }
  };
  await Promise.all(Array.from({ length: FETCHES_AT_ONCE }, addNext));
}
