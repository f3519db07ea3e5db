import { TOP } from '../../address/info-uri.ts';
import { folderOf } from '../../address/manual-name.ts';
import type { ManualRef } from '../../address/site-address.ts';
import { InfoError } from '../../format/errors.ts';
import { sourceOfFiles } from '../../format/source.ts';
import { infoReader } from '../info-reader.ts';
import type { Library } from '../library.ts';
import { type ImportedManual, listImported } from '../manual-list.ts';
import { type Imported, importFiles, type OnEarly, type PickedFile } from './import-files.ts';

export interface ImportReport {
  /** `namesake` is an earlier import with the same name, because of which this one was numbered. */
  opened: { ref: ManualRef; name: string; isKept: boolean; namesake?: string }[];
  problems: string[];
}

/** `onEarly` is called for a single large manual as soon as its Top can be shown. */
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
        const other = (await library.imported.list()).find(
          ({ name, url }) => name === result.manual.name && !url,
        );
        const namesake = other?.name === manual.name ? undefined : other?.name;
        report.opened.push({
          ref: listImported(manual).ref,
          name: manual.name,
          isKept: !manual.held,
          namesake,
        });
      }
    }
  } finally {
    await addition.end();
  }
  return report;
}

/** Adds imported manuals to the library. A large one may be listed while it is still streaming in. */
export class Addition {
  private readonly library: Library;
  private readonly onEarly?: (ref: ManualRef) => void;
  private early?: ImportedManual;

  constructor(library: Library, onEarly?: (ref: ManualRef) => void) {
    this.library = library;
    this.onEarly = onEarly;
  }

  readonly listEarly: OnEarly = async (manual, reader) => {
    const { library } = this;
    const held = await library.imported.hold(
      { manual, files: new Map() },
      await hostedNames(library),
      'arriving',
    );
    this.early = held.manual;
    const listed = listImported(held.manual);
    library.keepOpen(listed.version, Promise.resolve(reader));
    await library.refresh({ asksSite: false });
    this.onEarly?.(listed.ref);
    // Prefetches Top, so that it is typeset while the app navigates.
    reader.node(TOP).catch(() => undefined);
  };

  /** Returns the manual with its final name, which is numbered if the original was taken. */
  async add({ manual, files, opened }: Imported, { isAsked = true } = {}): Promise<ImportedManual> {
    const { library, early } = this;
    const { imported } = library;
    // Keeping the version keeps the page that is already on the screen.
    const added = { manual: { ...manual, changed: early?.changed ?? manual.changed }, files };
    const names = await hostedNames(library);
    const kept = await (isAsked
      ? imported.add(added, names, early?.name)
      : imported.hold(added, names, 'unasked'));
    this.early = undefined;

    const { version } = listImported(kept.manual);
    // The Info files are unpacked by now, so only the images need to stay in memory.
    const images = new Map(files);
    for (const { path } of opened.files) images.delete(path);
    const options = {
      opened,
      onChange: library.listener.onChange,
      imageFolders: [...images.keys()].map(folderOf),
    };
    // The import was merged with stored files, so the manual has to be reopened.
    if (kept.files.size !== files.size) library.close(version);
    else library.keepOpen(version, Promise.resolve(infoReader(sourceOfFiles(images), manual.main, options)));
    return kept.manual;
  }

  /** Unlists a manual that was listed early but then turned out damaged. */
  async end(): Promise<void> {
    this.library.imported.release(this.early?.name);
    await this.library.refresh({ asksSite: false });
  }
}

export async function hostedNames(library: Library): Promise<string[]> {
  return (await library.list()).catalog.manuals.map(({ name }) => name);
}
