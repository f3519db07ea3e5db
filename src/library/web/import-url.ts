import { InfoError } from '../../format/errors.ts';
import { fileNameOf, type OnProgress, sourceOfUrl } from '../download.ts';
import { importArchive, type Imported, importOne, isArchive } from '../imported/import-files.ts';

/** The manual at a URL, with its subfiles and images, or the first in the archive there. */
export async function importUrl(address: string, onProgress: OnProgress): Promise<Imported> {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url || !/^https?:$/.test(url.protocol))
    throw new InfoError('no-file', address, 'is not an http or https address');
  const main = fileNameOf(url);
  const remote = sourceOfUrl(url, onProgress);
  const bytes = await remote.read(main);
  if (!bytes) throw new InfoError('no-file', main, `${url.host} has no such file`);

  const results = (await isArchive(bytes, main))
    ? importArchive(bytes, main, onProgress)
    : [await importOne(remote, main, bytes, [])];
  let fault: InfoError | undefined;
  for await (const result of results) {
    if (!(result instanceof InfoError)) return { ...result, manual: { ...result.manual, url: address } };
    fault ??= result;
  }
  throw fault!;
}
