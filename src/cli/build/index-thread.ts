// Compiles a site's search indices on another core.
import { parentPort, workerData } from 'node:worker_threads';
import { gzipSync } from 'node:zlib';
import { compiledName, KEYS } from '../../library/hosted/compiled.ts';
import { writeIndex } from '../../search/build-index.ts';
import type { Store } from '../../search/shards.ts';
import { type Digest, MOST_MANUALS, writeSiteIndex } from '../../search/site-index.ts';
import { shortHash } from '../site/shell.ts';
import { type CompiledIndex, type Job, openJob } from './threads.ts';

async function post(write: (store: Store) => Promise<string | undefined>): Promise<void> {
  const files: CompiledIndex['files'] = new Map();
  const head = await write((json) => {
    const plain = Buffer.from(json);
    const hash = shortHash(plain);
    // A copy, since a message would carry the whole buffer that zlib's result is a slice of.
    files.set(compiledName(KEYS.search, hash), new Uint8Array(gzipSync(plain)));
    return hash;
  });
  parentPort!.postMessage({ head, files } satisfies CompiledIndex);
}

const jobs = workerData as Job[];
const hasSiteIndex = jobs.filter(({ hosted }) => !hosted.isCopy).length > MOST_MANUALS;
const digests: [string, Digest][] = [];
for (const job of jobs) {
  const { hosted } = job;
  await post(async (store) => {
    const { head, digest } = await writeIndex(await openJob(job), store, {
      language: hosted.language,
    });
    if (hasSiteIndex && !hosted.isCopy) digests.push([hosted.name, digest()]);
    return head;
  });
}
await post(async (store) => (hasSiteIndex ? writeSiteIndex(digests, store) : undefined));
