import { addManual } from '../imported/add-manuals.ts';
import type { Library } from '../library.ts';
import { importUrl } from './import-url.ts';

/** A manual from the web is fetched anew each time the page loads. The kept copy serves when that fails. */
export async function openUrl(library: Library, url: string): Promise<void> {
  const known = (await library.list()).find({ via: 'url', manual: url });
  if (known && library.isOpen(known)) return;
  try {
    const imported = await importUrl(url, library.listener.onProgress);
    if (known && imported.opened.faults.some(({ code }) => code === 'unreadable')) return;
    await addManual(library, imported);
    await library.refresh({ asksSite: false });
  } catch (error) {
    if (!known) throw error;
  }
}
