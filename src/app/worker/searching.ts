import type { Library } from '../../library/library.ts';
import { type Results, search, type SearchRequest } from '../../library/search.ts';
import type { Range } from '../../search/results.ts';

/** How long the worker may go without answering the page. */
const SLICE_MS = 8;
/** For a few hundred kilobytes of text, which a sane pattern scans in milliseconds. */
const PATTERN_TIMEOUT_MS = 2000;

let sliceStart = 0;
let matcher: Worker | undefined;
let abandonMatch: (() => void) | undefined;

export async function runSearch(
  library: Library,
  request: SearchRequest,
  isStopped: () => boolean,
  report: (results: Results) => void,
): Promise<void> {
  const match = (texts: string[]): Promise<Range[][]> => matchApart(new RegExp(request.query, 'gim'), texts);
  for await (const results of search(library, request, { pause, match, isStopped })) {
    if (isStopped()) return;
    report(results);
  }
}

function pause(): Promise<void> | undefined {
  if (performance.now() - sliceStart < SLICE_MS) return undefined;
  // Timers are slowed to 4 ms, and far more in a hidden tab.
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      sliceStart = performance.now();
      resolve();
    };
    port2.postMessage(undefined);
  });
}

/** Ending its thread is the only way to stop a regular expression. */
export function stopMatching(): void {
  abandonMatch?.();
}

function matchApart(pattern: RegExp, texts: string[]): Promise<Range[][]> {
  const worker = (matcher ??= new Worker(new URL('./regex.worker.ts', import.meta.url), { type: 'module' }));
  return new Promise((resolve, reject) => {
    const settle = (): void => {
      clearTimeout(timer);
      abandonMatch = undefined;
    };
    const giveUp = (reason: string): void => {
      settle();
      worker.terminate();
      matcher = undefined;
      reject(new SyntaxError(reason));
    };
    const timer = setTimeout(
      () => giveUp('This regular expression takes too long, so it was stopped.'),
      PATTERN_TIMEOUT_MS,
    );
    abandonMatch = () => giveUp('The search was stopped.');
    worker.onerror = (event) => {
      event.preventDefault();
      giveUp('This regular expression could not be run.');
    };
    worker.onmessage = ({ data }: MessageEvent<Range[][]>) => {
      settle();
      resolve(data);
    };
    worker.postMessage({ pattern, texts });
  });
}
