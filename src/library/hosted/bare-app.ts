// The bare app has no catalog, and probes its own folder for Info files.
import { baseName, COMPRESSION_SUFFIXES, manualNameOfFile } from '../../address/manual-name.ts';
import { encodePath } from '../../address/percent.ts';
import { openManual } from '../../document/manual.ts';
import { parseDirNode } from '../../format/dir.ts';
import { InfoError } from '../../format/errors.ts';
import type { Source } from '../../format/source.ts';
import type { OnProgress } from '../download.ts';
import type { ReaderListener } from '../reader.ts';
import { webSource } from '../web-source.ts';
import type { Catalog, HostedManual } from './catalog.ts';

/** Matches only paths that stay inside the app's folder. */
const PLAIN_PATH = /^[^./\\][^/\\]*(\/[^./\\][^/\\]*)*$/;

/** The manuals that a `dir` file lists. Their files are not checked until one is opened. */
export async function readDirFile(root: URL): Promise<Pick<Catalog, 'dir' | 'manuals'>> {
  const file = await openManual(webSource(root), 'dir').catch(() => undefined);
  const dir = file ? parseDirNode(file.text(file.top)) : [];
  const paths = new Set(dir.map(({ manual }) => manual).filter((path) => PLAIN_PATH.test(path)));
  return { dir, manuals: [...paths].map(manualAt) };
}

/** Adds the manual to the catalog, if the host has a file for it. */
export async function withManual(catalog: Catalog, path: string, root: URL): Promise<Catalog> {
  const isThere = PLAIN_PATH.test(path) && (await findMainFile(path, root));
  return isThere ? { ...catalog, manuals: [...catalog.manuals, manualAt(path)] } : catalog;
}

/** Where the Info files of a manual without a manifest are. */
export async function infoFilesOf(
  { path, folder, main: given }: HostedManual,
  root: URL,
  { onProgress }: ReaderListener,
): Promise<{ source: Source; main: string }> {
  // An offline copy may still have the catalog of a release that did not compile manuals.
  if (given) return { source: webSource(new URL(`${folder}info/`, root), onProgress), main: given };
  const main = await findMainFile(path, root);
  if (!main) throw new InfoError('no-file', `${path}.info`, 'there is no such file on this site');
  return { source: sourceBeside(path, root, onProgress), main };
}

function manualAt(path: string): HostedManual {
  const name = manualNameOfFile(path);
  return { name, title: name, entries: [], path, folder: '' };
}

function sourceBeside(path: string, root: URL, onProgress?: OnProgress): Source {
  return webSource(new URL(`./${encodePath(path)}`, root), onProgress);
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
