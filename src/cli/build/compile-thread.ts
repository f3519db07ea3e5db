// Compiles a site's manuals on another core.
import { parentPort, workerData } from 'node:worker_threads';
import { finishNode } from '../../library/finish.ts';
import { compile } from '../site/compile.ts';
import { type Job, openJob } from './threads.ts';

for (const job of workerData as Job[]) {
  for (const make of compile(await openJob(job)).makers.values()) {
    const json = new TextEncoder().encode(JSON.stringify(await make(finishNode)));
    parentPort!.postMessage(json, [json.buffer]);
  }
}
