// While the main thread writes the pages, another indexes the manuals, and for a large site a third compiles them.
import { on } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Manual } from '../../document/manual.ts';
import { sourceOfFiles } from '../../format/source.ts';
import type { HostedManual } from '../../library/hosted/catalog.ts';
import { type Input, inputOf, openInput } from '../input.ts';
import type { SiteManual } from './site-manual.ts';

/** For less Info text, starting and warming up a thread to compile it costs more than it saves. */
export const SMALLEST_WITH_COMPILE_THREAD = 2 * 1024 * 1024;

export interface Job extends Pick<SiteManual, 'infoFiles'> {
  input: Omit<Input, 'source'>;
  hosted: HostedManual;
}

export interface CompiledIndex {
  /** The hash of the index's head file. A site of few manuals has no site-wide index. */
  head?: string;
  /** Gzipped, by name. */
  files: Map<string, Uint8Array>;
}

/** Each call waits for the next result of a thread. */
export interface Threads {
  /** The JSON of each manual's files, in the order of its `makers`. */
  nextFile?: () => Promise<Uint8Array>;
  /** Each manual's index, and then the site's. */
  nextIndex: () => Promise<CompiledIndex>;
}

export function startThreads(manuals: SiteManual[]): Threads {
  // Trees from Texinfo source are cached on the input, so making them here saves each thread from doing so.
  for (const { manual } of manuals)
    if (manual.fromSource) for (const node of manual.nodes) manual.treeOf(node);
  const jobs = manuals.map(({ input: { file, inMemory, texinfo }, hosted, infoFiles }): Job => ({
    input: { file, inMemory, texinfo },
    hosted,
    infoFiles,
  }));
  const size = manuals.reduce((sum, { manual }) => sum + manual.size, 0);
  return {
    nextFile: size < SMALLEST_WITH_COMPILE_THREAD ? undefined : start('compile-thread.js', jobs),
    nextIndex: start('index-thread.js', jobs),
  };
}

/** Opens a job's manual from the bytes that the main thread read, since its files may have changed meanwhile. */
export function openJob({ input, infoFiles }: Job): Promise<Manual> {
  return openInput(inputOf(input), sourceOfFiles(infoFiles));
}

/** `file` is an entry of the command's bundle. */
function start<Message>(file: string, workerData: Job[]): () => Promise<Message> {
  const thread = new Worker(new URL(file, import.meta.url), { workerData });
  const messages = on(thread, 'message');
  // The thread keeps the process alive only while it is waited for, so a build that fails ends at once.
  thread.unref();
  return async () => {
    thread.ref();
    const { value } = (await messages.next().finally(() => thread.unref())) as { value: [Message] };
    return value[0];
  };
}
