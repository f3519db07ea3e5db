import type { ManualRef } from '../../address/site-address.ts';
import { InfoError } from '../../format/errors.ts';
import type { Library } from '../library.ts';
import { listImported } from '../manual-list.ts';
import { type Imported, importFiles, type PickedFile } from './import-files.ts';
import { importedManual } from './open-imported.ts';

export interface ImportReport {
  opened: { ref: ManualRef; name: string; isKept: boolean }[];
  problems: string[];
}

export async function addFiles(library: Library, picked: PickedFile[]): Promise<ImportReport> {
  const report: ImportReport = { opened: [], problems: [] };
  for await (const result of importFiles(picked, library.listener.onProgress)) {
    if (result instanceof InfoError) report.problems.push(result.message);
    else report.opened.push(await addManual(library, result));
  }
  await library.refresh({ asksSite: false });
  return report;
}

export async function addManual(
  library: Library,
  { manual, files, opened }: Imported,
): Promise<ImportReport['opened'][number]> {
  const hostedNames = (await library.list()).catalog.manuals.map(({ name }) => name);
  const kept = await library.imported.add({ manual, files }, hostedNames);
  const listed = listImported(kept.manual);
  // If files that were stored before fill its gaps, it has to be opened again.
  if (kept.files.size === files.size)
    library.keepOpen(listed, Promise.resolve(importedManual(opened, files)));
  return { ref: listed.ref, name: kept.manual.name, isKept: kept.isKept };
}
