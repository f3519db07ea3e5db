// What a visitor does to the library: adding and removing their own manuals.
import type { ManualRef } from '../address/site-address.ts';
import { InfoError } from '../format/errors.ts';
import { type Imported, importFiles, type PickedFile } from './imported/import-files.ts';
import type { Library } from './library.ts';
import type { StoredManual } from './imported/imported-manuals.ts';
import { ownVolume } from './imported/open-imported.ts';
import { importUrl } from './web/import-url.ts';
import { listImported } from './manual-list.ts';

export interface ImportReport {
  opened: { ref: ManualRef; name: string; isKept: boolean }[];
  problems: string[];
}

const lastRemoved = new WeakMap<Library, StoredManual>();

export async function addFiles(library: Library, picked: PickedFile[]): Promise<ImportReport> {
  const report: ImportReport = { opened: [], problems: [] };
  for await (const result of importFiles(picked, library.listener.onProgress)) {
    if (result instanceof InfoError) report.problems.push(result.message);
    else report.opened.push(await keep(library, result));
  }
  await library.refresh({ asksSite: false });
  return report;
}

/** A manual from the web is fetched anew each time the page loads. The kept copy serves when that fails. */
export async function fetchUrl(library: Library, url: string): Promise<void> {
  const known = (await library.list()).find({ via: 'url', manual: url });
  if (known && library.isOpen(known)) return;
  try {
    const imported = await importUrl(url, library.listener.onProgress);
    if (known && imported.opened.faults.some(({ code }) => code === 'unreadable')) return;
    await keep(library, imported);
    await library.refresh({ asksSite: false });
  } catch (error) {
    if (!known) throw error;
  }
}

export async function remove(library: Library, name: string): Promise<void> {
  const listed = (await library.list()).manuals.find(({ own }) => own?.name === name);
  const files = await library.own.files(name);
  if (listed?.own && files) lastRemoved.set(library, { manual: listed.own, files });
  await library.own.remove(name);
  if (listed) library.close(listed);
  await library.refresh({ asksSite: false });
}

export async function undoRemove(library: Library): Promise<void> {
  const removed = lastRemoved.get(library);
  lastRemoved.delete(library);
  if (removed) await library.own.add(removed, []);
  await library.refresh({ asksSite: false });
}

async function keep(
  library: Library,
  { manual, files, opened }: Imported,
): Promise<ImportReport['opened'][number]> {
  const hostedNames = (await library.list()).contents.catalog.manuals.map(({ name }) => name);
  const kept = await library.own.add({ manual, files }, hostedNames);
  const listed = listImported(kept.manual);
  // If files that were stored before fill its gaps, it has to be opened again.
  if (kept.files.size === files.size) library.keepOpen(listed, Promise.resolve(ownVolume(opened, files)));
  return { ref: listed.ref, name: kept.manual.name, isKept: kept.isKept };
}
