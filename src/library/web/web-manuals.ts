import { InfoError } from '../../format/errors.ts';
import { Addition, hostedNames } from '../imported/add-manuals.ts';
import type { OnEarly } from '../imported/import-files.ts';
import { agree } from '../imported/imported-manuals.ts';
import type { Library } from '../library.ts';
import type { ImportedManual } from '../manual-list.ts';
import { importUrl } from './import-url.ts';

interface Fetching {
  /** Settles once a first node can be shown. */
  start: Promise<unknown>;
  end: Promise<void>;
}

/**
 * The manuals that are opened by URL. Following a link stores nothing: a manual is stored only when the
 * reader asks. The stored copy then opens at once, and is revalidated in the background once for each page load.
 */
export class WebManuals {
  private readonly library: Library;
  private readonly fetchings = new Map<string, Fetching>();

  constructor(library: Library) {
    this.library = library;
  }

  /** Gives the manual's absolute URL, once it is in the library. */
  async open(address: string): Promise<string> {
    const url = this.absolute(address);
    await this.fetching(url).start;
    return url;
  }

  async keep(address: string): Promise<void> {
    const url = this.absolute(address);
    await this.fetching(url).end;
    const { held, ...manual } = (await this.find(url))!;
    if (held !== 'unasked') return;
    const { imported } = this.library;
    await imported.add(
      { manual, files: (await imported.files(manual.name))! },
      await hostedNames(this.library),
      manual.name,
    );
    await this.library.refresh({ asksSite: false });
  }

  /** Drops a cached download, so that the next visit fetches it again. */
  forget(url: string): void {
    this.fetchings.delete(url);
  }

  private fetching(url: string): Fetching {
    if (!this.fetchings.has(url)) {
      let onEarly!: () => void;
      const early = new Promise<void>((resolve) => (onEarly = resolve));
      const end = this.fetch(url, onEarly);
      const fetching = { start: Promise.race([early, end]), end };
      this.fetchings.set(url, fetching);
      fetching.start.catch(() => this.forget(url));
      // If the download fails after the first node was shown, the next request must report that failure.
      end.catch(() => void (fetching.start = end));
    }
    return this.fetchings.get(url)!;
  }

  private async fetch(url: string, onEarly: () => void): Promise<void> {
    const stored = await this.find(url);
    const addition = new Addition(this.library, onEarly);
    const listEarly: OnEarly = (manual, reader) => addition.listEarly({ ...manual, url }, reader);
    const { onProgress } = this.library.listener;
    if (stored) onEarly();
    try {
      const imported = await (stored
        ? importUrl(new URL(url), () => undefined)
        : importUrl(new URL(url), onProgress, listEarly));
      const files = stored && (await this.library.imported.files(stored.name));
      const isSame = files?.size === imported.files.size && agree(files, imported.files);
      if (isSame || (stored && imported.opened.faults.some(({ code }) => code === 'unreadable'))) return;
      await addition.add(
        { ...imported, manual: { ...imported.manual, url } },
        { isAsked: !!stored && !stored.held },
      );
    } catch (error) {
      if (!stored) throw error;
    } finally {
      await addition.end();
    }
  }

  private async find(url: string): Promise<ImportedManual | undefined> {
    return (await this.library.list()).find({ via: 'url', manual: url })?.imported;
  }

  /** An absolute URL is not normalised, since it may be a stored manual's key. */
  private absolute(address: string): string {
    try {
      const url = new URL(address, this.library.root);
      if (/^https?:$/.test(url.protocol)) return /^https?:\/\//i.test(address) ? address : url.href;
    } catch {
      // An invalid URL gets the same message as an unsupported scheme.
    }
    throw new InfoError('no-file', address, 'is not an http or https address');
  }
}
