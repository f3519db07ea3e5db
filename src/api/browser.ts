import { baseName, folderOf } from '../address/manual-name.ts';
import { InfoError } from '../format/errors.ts';
import { openManual as openFromSource } from '../document/manual.ts';
import { type Source, sourceOfFiles } from '../format/source.ts';
import { fileNameOf } from '../library/download.ts';
import { sourceOfUrl } from '../library/web-source.ts';
import type { InfoManual, ManualFiles } from './info-manual.ts';
import { infoManualOf } from './reader.ts';

export * from './common.ts';

/** Opens the manual at a URL, which may be relative to the page, or among files in memory. */
export async function openManual(input: string | URL | ManualFiles): Promise<InfoManual> {
  const [source, main] = sourceOf(input);
  return infoManualOf(await openFromSource(source, main), source);
}

function sourceOf(input: string | URL | ManualFiles): [Source, string] {
  if (typeof input === 'string' || input instanceof URL) {
    const url = new URL(input, globalThis.location?.href);
    return [sourceOfUrl(url), fileNameOf(url)];
  }
  const files = new Map(input);
  const [main] = files.keys();
  if (main === undefined) throw new InfoError('no-file', 'openManual', 'was given no files');
  return [sourceOfFiles(files, folderOf(main)), baseName(main)];
}
