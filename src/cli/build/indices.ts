import { on } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { HostedManual } from '../../library/hosted/catalog.ts';
import type { Input } from '../input.ts';
import type { SiteManual } from './site-manual.ts';

export interface IndexJob {
  input: Omit<Input, 'source'>;
  hosted: HostedManual;
}

export interface CompiledIndex {
  /** The version of its first file. A site of few manuals has no index of its own. */
  head?: string;
  /** Gzipped, by name. */
  files: Map<string, Uint8Array>;
}

/** An entry of the command's bundle. */
const THREAD_FILE = 'index-thread.js';

/** Starts to compile the search indices. Each call of the function that it gives waits for the next: each manual's, and then the site's. */
export function compileIndices(manuals: SiteManual[]): () => Promise<CompiledIndex> {
  const workerData = manuals.map(({ input: { file, inMemory, texinfo }, hosted }): IndexJob => ({
    input: { file, inMemory, texinfo },
    hosted,
  }));
  const thread = new Worker(new URL(THREAD_FILE, import.meta.url), { workerData });
  const messages = on(thread, 'message');
  // The thread keeps the process alive only while it is waited for, so a build that fails ends at once.
  thread.unref();
  return async () => {
    thread.ref();
    const { value } = (await messages.next().finally(() => thread.unref())) as { value: [CompiledIndex] };
    return value[0];
  };
}
