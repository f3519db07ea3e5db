import { randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, rmSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { warn } from '../report.ts';

const PREFIX = '.infolio-staging-';
const HEARTBEAT_MS = 5000;
/** The number of a process that was killed may go to another, so a folder must also show signs of life. */
export const SILENT_MS = 60_000;
const LONGEST_PAUSE_MS = 400;

/** Builds in two containers may have one process number. */
export function stagingFolderIn(site: string): string {
  return join(site, `${PREFIX}${process.pid}-${randomUUID()}`);
}

/**
 * Makes this build's staging folder, and waits until it is the site's only one. Each build makes its
 * own before it looks for others, so two may both step back, but never both go on.
 */
export async function lockSite(site: string, own: string): Promise<void> {
  for (let hasTold = false; ; hasTold = true) {
    rmSync(own, { recursive: true, force: true });
    if (hasTold) await setTimeout(Math.random() * LONGEST_PAUSE_MS);
    mkdirSync(own, { recursive: true });
    const others = readdirSync(site).filter((name) => name.startsWith(PREFIX) && join(site, name) !== own);
    const rival = others.find((name) => isAlive(site, name));
    if (rival === undefined) {
      for (const name of others) rmSync(join(site, name), { recursive: true, force: true });
      break;
    }
    if (!hasTold) warn(`${site}: waiting for another build (process ${processOf(rival)})`);
  }
  setInterval(() => touch(own), HEARTBEAT_MS).unref();
}

function processOf(name: string): number {
  return parseInt(name.slice(PREFIX.length), 10);
}

function isAlive(site: string, name: string): boolean {
  const status = statSync(join(site, name), { throwIfNoEntry: false });
  if (!status || processOf(name) === process.pid || Date.now() - status.mtimeMs > SILENT_MS) return false;
  try {
    return process.kill(processOf(name), 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

function touch(folder: string): void {
  try {
    utimesSync(folder, new Date(), new Date());
  } catch {
    // The build is over, or will notice that its folder is gone.
  }
}
