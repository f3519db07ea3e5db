import type { ManualRef } from '../../address/site-address.ts';
import { InfoError } from '../../format/errors.ts';
import type { Library } from '../library.ts';
import { type ImportedManual, listImported } from '../manual-list.ts';
import { alreadyRead } from '../read-lazily.ts';
import { type Imported, importFiles, type OnEarly, type PickedFile } from './import-files.ts';

export interface ImportReport {
  opened: { ref: ManualRef; name: string; isKept: boolean }[];
  problems: string[];
}

/** `onEarly` hears of a single large manual as soon as its Top can be shown. */
export async function addFiles(
  library: Library,
  picked: PickedFile[],
  onEarly?: (ref: ManualRef) => void,
): Promise<ImportReport> {
  const report: ImportReport = { opened: [], problems: [] };
  const addition = new Addition(library, onEarly);
  try {
    for await (const result of importFiles(picked, library.listener.onProgress, addition.listEarly)) {
      if (result instanceof InfoError) {
        report.problems.push(result.message);
      } else {
        const manual = await addition.add(result);
        report.opened.push({ ref: listImported(manual).ref, name: manual.name, isKept: !manual.held });
      }
    }
  } finally {
    await addition.end();
  }
  return report;
}

/** Brings imported manuals into the library. One may be listed early, while it is still being read. */
export class Addition {
  private readonly library: Library;
  private readonly onEarly?: (ref: ManualRef) => void;
  private early?: ImportedManual;

  constructor(library: Library, onEarly?: (ref: ManualRef) => void) {
    this.library = library;
    this.onEarly = onEarly;
  }

  readonly listEarly: OnEarly = async (manual, lazy) => {
    const { library } = this;
    const held = await library.imported.hold(
      { manual, files: new Map() },
      await hostedNames(library),
      'arriving',
    );
    this.early = held.manual;
    const listed = listImported(held.manual);
    library.keepOpen(listed, Promise.resolve(lazy));
    await library.refresh({ asksSite: false });
    this.onEarly?.(listed.ref);
  };

  /** Gives the manual under the name that it got. */
  async add({ manual, files, opened }: Imported, { isAsked = true } = {}): Promise<ImportedManual> {
    const { library, early } = this;
    const { imported } = library;
    // With the same version, the page that was shown early stays in place.
    const added = { manual: { ...manual, changed: early?.changed ?? manual.changed }, files };
    const names = await hostedNames(library);
    const kept = await (isAsked
      ? imported.add(added, names, early?.name)
      : imported.hold(added, names, 'unasked'));
    this.early = undefined;

    const listed = listImported(kept.manual);
    // If files that were stored before fill its gaps, it has to be opened again.
    if (kept.files.size === files.size) library.keepOpen(listed, Promise.resolve(alreadyRead(opened, files)));
    else library.close(listed);
    return kept.manual;
  }

  /** A manual that was listed early but never added has proved damaged. */
  async end(): Promise<void> {
    if (this.early) this.library.close(listImported(this.early));
    this.library.imported.release(this.early?.name);
    await this.library.refresh({ asksSite: false });
  }
}

export async function hostedNames(library: Library): Promise<string[]> {
  return (await library.list()).catalog.manuals.map(({ name }) => name);
}
