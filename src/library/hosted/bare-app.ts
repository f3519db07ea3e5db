// A copy of the app without a catalog finds the manuals that lie beside it.
import { baseName, COMPRESSION_SUFFIXES, manualNameOfFile } from '../../address/manual-name.ts';
import { encodePath } from '../../address/percent.ts';
import { openManual } from '../../document/manual.ts';
import { parseDirNode } from '../../format/dir.ts';
import { InfoError } from '../../format/errors.ts';
import type { Source } from '../../format/source.ts';
import { webSource } from '../web-source.ts';
import type { LazyManual, ReadingListener } from '../lazy-manual.ts';
import { readLazily } from '../read-lazily.ts';
import type { Catalog, HostedManual } from './catalog.ts';

/** Such a name cannot lead out of the app's folder. */
const PLAIN_PATH = /^[^./\\][^/\\]*(\/[^./\\][^/\\]*)*$/;

/** The manuals that a `dir` file lists. Whether they are there shows when one is opened. */
export async function readDirFile(root: URL): Promise<Pick<Catalog, 'dir' | 'manuals'>> {
  const file = await openManual(webSource(root), 'dir').catch(() => undefined);
  const dir = file ? parseDirNode(file.text(file.top)) : [];
  const paths = new Set(dir.map(({ manual }) => manual).filter((path) => PLAIN_PATH.test(path)));
  return { dir, manuals: [...paths].map(manualAt) };
}

/** The catalog with this manual too, if there is a file for it. */
export async function withManual(catalog: Catalog, path: string, root: URL): Promise<Catalog> {
  const isThere = PLAIN_PATH.test(path) && (await findMainFile(path, root));
  return isThere ? { ...catalog, manuals: [...catalog.manuals, manualAt(path)] } : catalog;
}

export async function openBesideApp(
  { path }: HostedManual,
  root: URL,
  listener: ReadingListener,
): Promise<LazyManual> {
  const main = await findMainFile(path, root);
  if (!main) throw new InfoError('no-file', `${path}.info`, 'there is no such file on this site');
  return readLazily(sourceBeside(path, root, listener), main, listener.onOutdated);
}

function manualAt(path: string): HostedManual {
  const name = manualNameOfFile(path);
  return { name, title: name, entries: [], path, folder: '', main: '' };
}

function sourceBeside(path: string, root: URL, listener?: ReadingListener): Source {
  return webSource(new URL(`./${encodePath(path)}`, root), listener?.onProgress);
}

async function findMainFile(path: string, root: URL): Promise<string | undefined> {
  const name = baseName(path);
  const files = [`${name}.info`, name].flatMap((file) =>
    ['', ...COMPRESSION_SUFFIXES].map((suffix) => file + suffix),
  );
  for (const file of files) {
    const reader = (await sourceBeside(path, root).stream!(file))?.getReader();
    const start = (await reader?.read())?.value;
    await reader?.cancel();
    // Many hosts answer a missing file with a web page.
    if (start && !/^\s*</.test(new TextDecoder().decode(start.subarray(0, 100)))) return file;
  }
  return undefined;
}
