import { spawnSync } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';

export function percentile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))];
}

export function median(values) {
  return percentile(values, 0.5);
}

export async function repeat(times, measure) {
  const values = [];
  for (let run = 0; run < times; run++) values.push(await measure(run));
  return values;
}

/** The median wall time of a command in milliseconds, or nothing if it is not installed. */
export function timeCommand([program, ...args], { runs = 5, before, expect = '', ...options } = {}) {
  const times = [];
  for (let run = 0; run < runs; run++) {
    before?.();
    const start = performance.now();
    const { error, status, stdout, stderr } = spawnSync(program, args, { maxBuffer: Infinity, ...options });
    times.push(performance.now() - start);
    if (error?.code === 'ENOENT') return undefined;
    // A peer that failed would look fast.
    if (status !== 0 || !String(stdout).includes(expect)) throw new Error(`${program} failed: ${stderr}`);
  }
  return median(times);
}

/** The environment of a command that has never run before. */
export function withEmptyCache(scratch) {
  return { XDG_CACHE_HOME: mkdtempSync(join(scratch, 'cache-')) };
}

/** Runs probe.js in a new process, so that nothing is warm. */
export function probe(...args) {
  const script = new URL('probe.js', import.meta.url).pathname;
  const { stdout, stderr, status } = spawnSync(process.execPath, ['--expose-gc', script, ...args], {
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

function format(value, unit) {
  return `${value < 10 && unit !== '' ? value.toFixed(1) : Math.round(value)} ${unit}`.trim();
}

export function printHead() {
  console.log('| Work | Infolio | Compared with |\n| --- | --- | --- |');
}

export function printFigure(work, value, unit, against = '') {
  console.log(`| ${work} | ${format(value, unit)} | ${against} |`);
}

export function printRatio(work, value, unit, peer, peerValue) {
  const against =
    peerValue === undefined
      ? `${peer} is not installed`
      : `${(value / peerValue).toFixed(2)}× ${peer} (${format(peerValue, unit)})`;
  printFigure(work, value, unit, against);
}
