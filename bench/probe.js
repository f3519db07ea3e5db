// Opens a manual and renders a node in a fresh process. It prints JSON.
import { openManual } from '../dist/node/index.js';

const [file, node] = process.argv.slice(2);

function heldBytes() {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

const before = heldBytes();
const start = performance.now();
const manual = await openManual(file);
await manual.html(node);
const ms = performance.now() - start;
console.log(JSON.stringify({ ms, bytes: heldBytes() - before, nodes: manual.nodes.length }));
