import { vi } from 'vitest';
import { baseName, folderOf } from '../../src/address/manual-name.ts';
import { serveLibrary } from '../../src/app/worker/library-service.ts';
import { serveManual } from '../../src/cli/serve/served-manual.ts';
import { cached } from '../../src/format/cache.ts';
import { parseDirNode } from '../../src/format/dir.ts';
import { sourceOfFiles } from '../../src/format/source.ts';
import { compiledName, KEYS } from '../../src/library/hosted/compiled.ts';
import { summaryOf } from '../../src/library/summary.ts';
import { writeIndex } from '../../src/search/build-index.ts';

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

/** Answers `fetch` from a map of URLs to contents, or to functions that give a `Response`. A folder's function gets the file's name. */
export function memoryWeb() {
  const web = new Map();
  vi.stubGlobal('fetch', async (url) => {
    const content = web.get(String(url)) ?? web.get(folderOf(String(url)));
    if (typeof content === 'function') return content(baseName(String(url)));
    return responseOf(content);
  });
  return web;
}

function responseOf(content) {
  return content === undefined ? new Response('', { status: 404 }) : new Response(content);
}

/** Puts a site with these files on the web. Each `.info` or `.info.gz` is a manual. */
export async function host(web, root, files, { edition = 1, ...more } = {}) {
  const manuals = [];
  for (const main of Object.keys(files).filter((path) => /\.info(\.gz)?$/.test(path))) {
    const source = sourceOfFiles(
      new Map(Object.entries(files).map(([path, content]) => [path, Buffer.from(content as string)])),
    );
    const served = await serveManual(
      { file: main, source, inMemory: { path: main, bytes: await source.read(main) } },
      `v${edition}`,
    );
    const summary = summaryOf(served.manual);
    const folder = `_infolio/manuals/${summary.name}/`;
    manuals.push({
      ...summary,
      path: summary.name,
      folder,
      manifest: compiledName(KEYS.manifest, `v${edition}`),
    });
    const index = cached(async () => {
      const files = [];
      const { head } = await writeIndex(served.manual, (json) => String(files.push(json) - 1));
      return { ...files, [`v${edition}`]: files[head] };
    });
    web.set(root + folder, async (name) =>
      responseOf(name.startsWith('search.') ? (await index())[name.split('.')[1]] : await served.file(name)),
    );
  }
  const dir = parseDirNode(files.dir ?? '');
  web.set(
    `${root}_infolio/catalog.json`,
    JSON.stringify({ format: 1, app: 'app', manuals, dir, homes: [], ...more }),
  );
}
