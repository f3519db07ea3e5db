import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { openManual, parseInfoUri } from '../dist/node/index.js';

const LINKS = 300;

/** Picks what to measure from the manual itself, the same on every run. */
export async function survey(file) {
  const manual = await openManual(file);
  const stem = basename(file).replace(/\.gz$/, '');
  const files = readdirSync(dirname(file)).filter(
    (name) =>
      name === basename(file) || (name.startsWith(stem) && /^-\d+(\.gz)?$/.test(name.slice(stem.length))),
  );
  const stored = files.map((name) => readFileSync(join(dirname(file), name)));
  const isGzip = stored.every((bytes) => bytes[0] === 0x1f && bytes[1] === 0x8b);
  if (!isGzip && /\.(xz|bz2|zst)$/.test(file))
    throw new Error(`${file}: the benchmark takes plain or gzipped manuals`);

  const { nodes } = manual;
  const spread = spreadOver(nodes, LINKS);
  const texts = stored.map((bytes) => (isGzip ? gunzipSync(bytes) : bytes));
  const anchors = texts.flatMap((bytes) =>
    Array.from(String(bytes).matchAll(/^Ref: (.+)\x7f\d+$/gm), ([, name]) => name),
  );
  const plain = nodes.slice(nodes.length / 2).find((node) => /^[A-Za-z][\w ]+$/.test(node)) ?? nodes[0];
  return {
    file,
    name: manual.name,
    size: texts.reduce((sum, { length }) => sum + length, 0),
    nodeCount: nodes.length,
    node: plain,
    isNode: (name) => nodes.includes(name),
    spread: (count) => spreadOver(nodes, count),
    anchors: (count) => spreadOver(anchors.length > 0 ? anchors : nodes, count),
    linkTargets: await linkTargets(manual, spread, plain),
    queries: [0.2, 0.5, 0.8].map((share) => spread[share * LINKS].slice(0, 14).trim()).concat('zqzq absent'),
  };
}

function spreadOver(items, count) {
  return Array.from(
    { length: count },
    (_, index) => items[Math.floor(((index + 0.5) * items.length) / count)],
  );
}

/** Half are nodes from all over, and half what those refer to, which favours long nodes as real links do. */
async function linkTargets(manual, spread, start) {
  const targets = [];
  let previous = JSON.stringify(manual.tree(start));
  for (const [index, node] of spread.entries()) {
    const hrefs = Array.from((await manual.html(node)).matchAll(/href="(info:[^"]+)"/g), ([, href]) =>
      parseInfoUri(href),
    );
    const referred = hrefs.find((uri) => uri.manual === manual.name)?.node;
    const target = index % 2 && referred ? referred : node;
    // A link within a node replaces no content.
    const content = JSON.stringify(manual.tree(target));
    if (content !== previous) targets.push(target);
    previous = content;
  }
  return targets;
}
