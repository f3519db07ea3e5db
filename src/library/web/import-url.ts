import { InfoError } from '../../format/errors.ts';
import { recording } from '../../format/source.ts';
import { fileNameOf, type OnProgress } from '../download.ts';
import { sourceOfUrl } from '../web-source.ts';
import {
  importArchive,
  type Imported,
  importOne,
  isArchive,
  type OnEarly,
} from '../imported/import-files.ts';

/** The manual at a URL, with its subfiles and images, or the first in the archive there. */
export async function importUrl(url: URL, onProgress: OnProgress, onEarly?: OnEarly): Promise<Imported> {
  const main = fileNameOf(url);
  const source = recording(sourceOfUrl(url, onProgress));
  try {
    return await importOne(source, main, [], onEarly);
  } catch (error) {
    if (error instanceof InfoError && error.code === 'no-file')
      throw new InfoError('no-file', main, `${url.host} has no such file, or refuses it`);
    const bytes = source.files.get(main);
    if (!bytes || !(await isArchive(bytes, main))) throw error;
    return firstIn(importArchive(bytes, main, onProgress));
  }
}

async function firstIn(results: AsyncIterable<Imported | InfoError>): Promise<Imported> {
  let fault: InfoError | undefined;
  for await (const result of results) {
    if (!(result instanceof InfoError)) return result;
    fault ??= result;
  }
  throw fault!;
}
