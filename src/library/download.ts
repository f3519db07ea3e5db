import { baseName } from '../address/manual-name.ts';
import { decodePart, encodePath } from '../address/percent.ts';
import { concat, drain } from '../format/bytes.ts';
import { decompress } from '../format/compression/decompress.ts';
import { InfoError } from '../format/errors.ts';
import { LIMITS, tooLarge } from '../format/limits.ts';
import type { Source } from '../format/source.ts';

export interface Progress {
  file: string;
  loaded: number;
  /** Unknown if the server compresses on the way. */
  total?: number;
}

export type OnProgress = (progress: Progress) => void;

/** A connection that stays silent this long has dropped. */
const SILENCE_MS = 30_000;

export function fileNameOf(url: URL): string {
  return decodePart(baseName(url.pathname)) || url.host;
}

/** A file's bytes, or `undefined` if the server has none. */
export async function download(
  url: URL,
  onProgress?: OnProgress,
  cache?: RequestCache,
): Promise<Uint8Array | undefined> {
  const file = fileNameOf(url);
  const abort = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const expectMore = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => abort.abort(), SILENCE_MS);
  };
  try {
    expectMore();
    const response = await fetch(url, { signal: abort.signal, cache, referrerPolicy: 'no-referrer' });
    if (response.status === 404 || response.status === 410) return undefined;
    if (!response.ok)
      throw new InfoError('unreadable', file, `the download failed with status ${response.status}`);

    const total = response.headers.has('content-encoding')
      ? undefined
      : Number(response.headers.get('content-length')) || undefined;
    const chunks: Uint8Array[] = [];
    let loaded = 0;
    await drain(response.body ?? new Blob().stream(), (chunk) => {
      loaded += chunk.length;
      if (Math.max(loaded, total ?? 0) > LIMITS.uncompressedBytes) throw tooLarge(file);
      chunks.push(chunk);
      expectMore();
      onProgress?.({ file, loaded, total });
    });
    return concat(chunks);
  } catch (error) {
    if (error instanceof InfoError) throw error;
    throw new InfoError('unreadable', file, `the download from ${url.host} failed`);
  } finally {
    clearTimeout(timer);
  }
}

/** One of a site's own data files. Hosts that answer a missing file with a web page count as not having it. */
export async function downloadJson<Content>(url: URL, cache?: RequestCache): Promise<Content> {
  const file = fileNameOf(url);
  const bytes = await download(url, undefined, cache);
  const text = bytes && new TextDecoder().decode(await decompress(bytes, file));
  if (!text || !/^[[{]/.test(text)) throw new InfoError('no-file', file, 'is missing from this site');
  try {
    return JSON.parse(text) as Content;
  } catch {
    throw new InfoError('unreadable', file, 'arrived damaged');
  }
}

export function webSource(folder: URL, onProgress?: OnProgress): Source {
  return { read: (path) => download(new URL(`./${encodePath(path)}`, folder), onProgress) };
}

/** The folder of a manual that was named by URL. The main file's address is kept whole, with its query. */
export function sourceOfUrl(url: URL, onProgress?: OnProgress): Source {
  const folder = webSource(url, onProgress);
  return {
    read: (path) => (path === fileNameOf(url) ? download(url, onProgress, 'no-cache') : folder.read(path)),
  };
}
