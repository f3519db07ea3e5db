import { lastAtOrBelow } from './sorted.ts';

const LINE_FEED = 0x0a;
const RETURN = 0x0d;

type Counts = (byte: number) => boolean;

const EVERY_BYTE: Counts = () => true;

// What the writer's offsets count, if the file has changed since.
const WAYS_TO_COUNT: Counts[] = [
  // Line ends became CRLF.
  (byte) => byte !== RETURN,
  // A one-byte encoding became UTF-8.
  (byte) => byte !== RETURN && (byte & 0xc0) !== 0x80,
];

/**
 * Turns distances from a node's separator into its line numbers.
 * `statedSize` is the distance to the next node's tag, which shows how the writer counted.
 */
export function linesAtDistances(node: Uint8Array, distances: number[], statedSize?: number): number[] {
  const isUnchanged = statedSize === node.length || (statedSize === undefined && node[1] !== RETURN);
  const counts = isUnchanged
    ? EVERY_BYTE
    : (WAYS_TO_COUNT.find((way) => sizeOf(node, way) === statedSize) ?? WAYS_TO_COUNT[0]);
  const farthest = distances.reduce((a, b) => Math.max(a, b));
  const lineStarts = [0];
  for (let at = 0, size = 0; at < node.length - 1 && size <= farthest; at++) {
    if (counts(node[at])) size++;
    if (node[at] === LINE_FEED) lineStarts.push(size);
  }
  // The separator has a line of its own, so the header is line 1.
  return distances.map((distance) => Math.max(1, lastAtOrBelow(lineStarts, distance)));
}

function sizeOf(node: Uint8Array, counts: Counts): number {
  let size = 0;
  for (let at = 0; at < node.length; at++) if (counts(node[at])) size++;
  return size;
}
