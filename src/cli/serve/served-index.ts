// Serves the files of a search index, which may take a while to compile the first time.
import { setTimeout } from 'node:timers/promises';
import { InfoError } from '../../format/errors.ts';
import { faultOf, type Pending } from '../../library/hosted/compiled.ts';
import { type CachedIndex, manualIndex, siteIndex } from '../cache/indices.ts';
import { pack } from '../site/pack.ts';
import type { LiveManual } from './live-site.ts';

interface Job {
  version: string;
  index: Promise<CachedIndex>;
  /** From 0 to 1. */
  progress: () => number;
}

/** The long-poll timeout for an index's head file. After it the client gets the progress, and asks again. */
const POLL_TIMEOUT_MS = 400;
/** The share of the progress bar that goes to the manuals' own indices. */
const MANUALS_PROGRESS = 0.9;

export class ServedIndices {
  /** By name, so that a new version replaces the old. */
  private readonly manuals = new Map<string, Job>();
  private site?: Job;

  /** `asked` is the version in the file's name: the manual's own for the head, or else a hash. */
  ofManual(manual: LiveManual, asked: string): Promise<Uint8Array | undefined> {
    return fileOf(this.jobOf(manual), asked);
  }

  ofSite(manuals: LiveManual[], version: string, asked: string): Promise<Uint8Array | undefined> {
    if (this.site?.version !== version) {
      const jobs = manuals.map((manual) => this.jobOf(manual));
      // An unreadable manual is skipped here. Its error shows when it is opened.
      const index = Promise.allSettled(jobs.map((job) => job.index)).then((results) =>
        siteIndex(
          results.flatMap((result, at) =>
            result.status === 'fulfilled' ? [[manuals[at].hosted.name, result.value]] : [],
          ),
        ),
      );
      const progress = (): number =>
        (MANUALS_PROGRESS * jobs.reduce((sum, job) => sum + job.progress(), 0)) / jobs.length;
      this.site = { version, index, progress };
    }
    return fileOf(this.site, asked);
  }

  private jobOf({ input, hosted, version }: LiveManual): Job {
    if (this.manuals.get(hosted.name)?.version !== version) {
      let progress = 0;
      const index = manualIndex(input, hosted.language, (share) => (progress = share)).finally(
        () => (progress = 1),
      );
      this.manuals.set(hosted.name, { version, index, progress: () => progress });
    }
    return this.manuals.get(hosted.name)!;
  }
}

async function fileOf(job: Job, asked: string): Promise<Uint8Array | undefined> {
  try {
    if (asked !== job.version) return await (await job.index).read(asked);
    const index = await Promise.race([job.index, setTimeout(POLL_TIMEOUT_MS, undefined, { ref: false })]);
    return await (index ? index.read(index.head) : pack({ pending: job.progress() } satisfies Pending).bytes);
  } catch (error) {
    if (!(error instanceof InfoError)) throw error;
    return asked === job.version ? pack(faultOf(error)).bytes : undefined;
  }
}
