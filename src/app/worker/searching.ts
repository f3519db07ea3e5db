import type { Library } from '../../library/library.ts';
import { pauses } from '../../format/pause.ts';
import { type Results, search, type SearchRequest } from '../../library/search.ts';
import type { Range } from '../../search/ranges.ts';

/** For a few hundred kilobytes of text, which a sane pattern scans in milliseconds. */
const PATTERN_TIMEOUT_MS = 2000;

export async function runSearch(
  library: Library,
  request: SearchRequest,
  signal: AbortSignal,
  report: (results: Results) => void,
): Promise<void> {
  let matcher: Worker | undefined;
  const match = (texts: string[]): Promise<Range[][]> => {
    const pattern = new RegExp(request.query, 'gim');
    matcher ??= new Worker(new URL('./regex.worker.ts', import.meta.url), { type: 'module' });
    return matchIn(matcher, pattern, texts);
  };
  // Ending its thread is the only way to stop a regular expression.
  signal.addEventListener('abort', () => matcher?.terminate());
  try {
    for await (const results of search(library, request, {
      pause: pauses(),
      match,
      isStopped: () => signal.aborted,
    })) {
      if (signal.aborted) return;
      report(results);
    }
  } finally {
    matcher?.terminate();
  }
}

function matchIn(matcher: Worker, pattern: RegExp, texts: string[]): Promise<Range[][]> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return new Promise<Range[][]>((resolve, reject) => {
    const giveUp = (reason: string): void => reject(new SyntaxError(`This regular expression ${reason}.`));
    matcher.onerror = (event) => {
      event.preventDefault();
      giveUp('could not be run');
    };
    // The time runs from when the worker has started, which can take long on a busy machine.
    matcher.onmessage = ({ data }: MessageEvent<Range[][] | 'started'>) => {
      if (data !== 'started') return resolve(data);
      timer = setTimeout(() => giveUp('takes too long, so it was stopped'), PATTERN_TIMEOUT_MS);
    };
    matcher.postMessage({ pattern, texts });
  }).finally(() => clearTimeout(timer));
}
