import { type Endpoint, type Remote, wrap } from 'comlink';
import type { LibraryService, LibraryEvent } from '../worker/library-service.ts';

/** A `Worker`, or a test's stand-in for one. */
export type LibraryWorker = Endpoint & { terminate: () => void };

export class WorkerLost extends Error {}

/** The connection to one worker, until that ends. */
export class WorkerConnection {
  isLost = false;
  private readonly worker: LibraryWorker;
  private readonly service: Remote<LibraryService>;
  private readonly waiting = new Set<(error: WorkerLost) => void>();

  constructor(worker: LibraryWorker, root: URL, onEvent: (message: LibraryEvent) => void) {
    this.worker = worker;
    this.service = wrap(worker);
    worker.addEventListener('error', () => this.end());
    worker.addEventListener('message', (event) => onEvent((event as MessageEvent<LibraryEvent>).data));
    // No event reports that a worker was killed, but its lock is released.
    const lock = `infolio:worker:${Math.random()}`;
    void this.service
      .start(root.href, lock)
      .then((isHeld) => (isHeld ? navigator.locks.request(lock, () => this.end()) : undefined));
  }

  /** Fails with `WorkerLost` if the worker ends before it answers. */
  ask<Result>(call: (library: Remote<LibraryService>) => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.waiting.add(reject);
      void call(this.service)
        .then(resolve, reject)
        .finally(() => this.waiting.delete(reject));
    });
  }

  end(): void {
    this.isLost = true;
    this.worker.terminate();
    for (const reject of this.waiting)
      reject(new WorkerLost('The part of Infolio that reads manuals stopped.'));
  }
}
