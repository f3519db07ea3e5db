import { vi } from 'vitest';
import { serveLibrary } from '../../src/app/worker/library-service.ts';
import { parseDirNode } from '../../src/format/dir.ts';
import { summaryOf } from '../../src/library/summary.ts';
import { parse } from './reading.ts';

/** Stands in for IndexedDB. */
export function memoryStore() {
  const stored = new Map();
  const store = {
    list: async () => [...stored.values()].map(({ manual }) => manual),
    files: async (name) => stored.get(name)?.files,
    remove: async (name) => void stored.delete(name),
    watch() {},
    async add(name) {
      const named = await name(store);
      stored.set(named.manual.name, named);
      return named;
    },
  };
  return store;
}

/** The library in this process, behind a channel as in a worker. */
export function memoryWorker(store) {
  const { port1, port2 } = new MessageChannel();
  serveLibrary(port2, store);
  return Object.assign(port1, { terminate: () => port1.close() });
}

/** Answers `fetch` from a map of URLs to contents, or to functions that give a `Response`. */
export function memoryWeb() {
  const web = new Map();
  vi.stubGlobal('fetch', async (url) => {
    const content = web.get(String(url));
    if (typeof content === 'function') return content();
    return content === undefined ? new Response('', { status: 404 }) : new Response(content);
  });
  return web;
}

/** Puts a site with these files on the web. Each `.info` or `.info.gz` is a manual. */
export async function host(web, root, files, { edition = 1, ...more } = {}) {
  const manuals = [];
  for (const main of Object.keys(files).filter((path) => /\.info(\.gz)?$/.test(path))) {
    const summary = summaryOf(await parse({ [main]: files[main], ...files }));
    const folder = `_infolio/manuals/${summary.name}-${edition}/`;
    manuals.push({ ...summary, path: summary.name, folder, main });
    web.set(`${root}${folder}images.json`, '[]');
    for (const [path, content] of Object.entries(files)) web.set(`${root}${folder}info/${path}`, content);
  }
  const dir = parseDirNode(files.dir ?? '');
  web.set(
    `${root}_infolio/catalog.json`,
    JSON.stringify({ format: 1, app: 'app', manuals, dir, homes: [], ...more }),
  );
}
