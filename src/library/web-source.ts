import { encodePath } from '../address/percent.ts';
import type { Source } from '../format/source.ts';
import { allOf, fileNameOf, type OnProgress, startDownload } from './download.ts';

export function webSource(folder: URL, onProgress?: OnProgress): Source {
  return sourceOfStreams(async (path) => (await startDownload(beside(folder, path), onProgress))?.bytes);
}

/** The folder of a manual that was named by URL. The main file's address is kept whole, with its query. */
export function sourceOfUrl(url: URL, onProgress?: OnProgress): Source {
  let redirected: URL | undefined;
  return sourceOfStreams(async (path) => {
    if (path === fileNameOf(url)) {
      const main = await startDownload(url, onProgress, 'no-cache');
      redirected = main?.url === url ? undefined : main?.url;
      return main?.bytes;
    }
    // A redirect may lead to the manual's real folder, or to a signed address for that one file.
    const moved =
      redirected && (await startDownload(beside(redirected, path), onProgress).catch(() => undefined));
    return (moved ?? (await startDownload(beside(url, path), onProgress)))?.bytes;
  });
}

function beside(url: URL, path: string): URL {
  return new URL(`./${encodePath(path)}`, url);
}

function sourceOfStreams(stream: NonNullable<Source['stream']>): Source {
  return { stream, read: async (path) => allOf(await stream(path)) };
}
