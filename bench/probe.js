// One measurement in a fresh process. It prints JSON.
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { openManual } from '../dist/node/index.js';

const [what, file, node] = process.argv.slice(2);

function heldBytes() {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

const bytes = what === 'gunzip' ? readFileSync(file) : undefined;
const before = heldBytes();
const start = performance.now();
const held = bytes ? gunzipSync(bytes) : await openManual(file);
if (!bytes) await held.html(node);
const ms = performance.now() - start;
console.log(JSON.stringify({ ms, bytes: heldBytes() - before, size: held.length }));
