// What a visitor does to the library: adding and removing their own manuals.
import type { ManualRef } from '../address/site-address.ts';
import { InfoError } from '../format/errors.ts';
import { type Imported, importFiles, importUrl, type PickedFile } from './import.ts';
import type { Library } from './library.ts';
import type { StoredManual } from './own-manuals.ts';
import { ownVolume } from './own-volume.ts';
import { shelveOwn } from './shelf.ts';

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
  const known = (await library.shelf()).find({ via: 'url', manual: url });
  if (known && library.isOpen(known)) return;
  try {
    const imported = await importUrl(url, library.listener.onProgress);
    if (known && imported.book.manual.faults.some(({ code }) => code === 'unreadable')) return;
    await keep(library, imported);
    await library.refresh({ asksSite: false });
  } catch (error) {
    if (!known) throw error;
  }
}

export async function remove(library: Library, name: string): Promise<void> {
  const shelved = (await library.shelf()).manuals.find(({ own }) => own?.name === name);
  const files = await library.own.files(name);
  if (shelved?.own && files) lastRemoved.set(library, { manual: shelved.own, files });
  await library.own.remove(name);
  if (shelved) library.close(shelved);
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
  { manual, files, book }: Imported,
): Promise<ImportReport['opened'][number]> {
  const hostedNames = (await library.shelf()).contents.catalog.manuals.map(({ name }) => name);
  const kept = await library.own.add({ manual, files }, hostedNames);
  const shelved = shelveOwn(kept.manual);
  // If files that were stored before fill its gaps, it has to be opened again.
  if (kept.files.size === files.size) library.keepOpen(shelved, Promise.resolve(ownVolume(book, files)));
  return { ref: shelved.ref, name: kept.manual.name, isKept: kept.isKept };
}
