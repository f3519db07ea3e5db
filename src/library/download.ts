import { baseName } from '../address/manual-name.ts';
import { decodePart } from '../address/percent.ts';
import { concat, drain } from '../format/bytes.ts';
import { decompress } from '../format/compression/decompress.ts';
import { InfoError } from '../format/errors.ts';
import { LIMITS, tooLarge } from '../format/limits.ts';

export interface Progress {
  file: string;
  loaded: number;
  /** Unknown if the response has a `Content-Encoding`. */
  total?: number;
}

export type OnProgress = (progress: Progress) => void;

/** A download that gets no data for this long is aborted. */
const SILENCE_MS = 30_000;

export function fileNameOf(url: URL): string {
  return decodePart(baseName(url.pathname)) || url.host;
}

/** S3 answers 403 for a file that is not there. */
const ABSENT = [403, 404, 410];

interface Download {
  /** The final URL, after redirects. */
  url: URL;
  bytes: ReadableStream<Uint8Array>;
}

/** A file as a stream, or `undefined` if the server has none. */
export async function startDownload(
  url: URL,
  onProgress?: OnProgress,
  cache?: RequestCache,
): Promise<Download | undefined> {
  const file = fileNameOf(url);
  const abort = new AbortController();
  const waitFor = async <Result>(step: Promise<Result>): Promise<Result> => {
    const timer = setTimeout(() => abort.abort(), SILENCE_MS);
    try {
      return await step;
    } catch {
      throw new InfoError('unreadable', file, `the download from ${url.host} failed`);
    } finally {
      clearTimeout(timer);
    }
  };

  const response = await waitFor(fetch(url, { signal: abort.signal, cache, referrerPolicy: 'no-referrer' }));
  const { status, headers, body } = response;
  if (ABSENT.includes(status)) return undefined;
  if (!response.ok) throw new InfoError('unreadable', file, `the download failed with status ${status}`);

  const total = headers.has('content-encoding')
    ? undefined
    : Number(headers.get('content-length')) || undefined;
  const reader = (body ?? new Blob().stream()).getReader();
  let loaded = 0;
  const bytes = new ReadableStream<Uint8Array>({
    async pull(controller) {
      const { value } = await waitFor(reader.read());
      if (!value) return controller.close();
      loaded += value.length;
      if (Math.max(loaded, total ?? 0) > LIMITS.uncompressedBytes) {
        abort.abort();
        throw tooLarge(file);
      }
      controller.enqueue(value);
      onProgress?.({ file, loaded, total });
    },
    cancel: () => abort.abort(),
  });
  return { url: response.redirected ? new URL(response.url) : url, bytes };
}

export async function allOf(stream: ReadableStream<Uint8Array> | undefined): Promise<Uint8Array | undefined> {
  if (!stream) return undefined;
  const chunks: Uint8Array[] = [];
  await drain(stream, (chunk) => void chunks.push(chunk));
  return concat(chunks);
}

/** Fetches one of the site's JSON files. Some hosts answer a missing file with HTML, which counts as missing. */
export async function downloadJson<Content>(url: URL, cache?: RequestCache): Promise<Content> {
  const file = fileNameOf(url);
  const bytes = await allOf((await startDownload(url, undefined, cache))?.bytes);
  const text = bytes && new TextDecoder().decode(await decompress(bytes, file));
  if (!text || !/^[[{]/.test(text)) throw new InfoError('no-file', file, 'is missing from this site');
  try {
    return JSON.parse(text) as Content;
  } catch {
    throw new InfoError('unreadable', file, 'arrived damaged');
  }
}
