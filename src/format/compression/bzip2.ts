import bitIterator from 'unbzip2-stream/lib/bit_iterator.js';
import bzip2 from 'unbzip2-stream/lib/bzip2.js';
import { startsWith } from '../bytes.ts';
import type { Decoder } from './output.ts';

const BLOCK_UNIT = 100_000;
const CHUNK = 64 * 1024;

// The package's entry point needs Node's streams; the two modules under it do not.
export const decode: Decoder = (input, output) => {
  const buffers = [input];
  const bits = bitIterator(() => buffers.pop());
  const block = new Int32Array(9 * BLOCK_UNIT);
  let chunk = new Uint8Array(CHUNK);
  let filled = 0;
  const write = (byte: number): void => {
    chunk[filled++] = byte;
    if (filled < CHUNK) return;
    output.add(chunk);
    chunk = new Uint8Array(CHUNK);
    filled = 0;
  };

  while (startsWith(input, 'BZh', bits.bytesRead)) {
    const blockSize = bzip2.header(bits) * BLOCK_UNIT;
    let checksum: number | null = 0;
    while (checksum !== null) checksum = bzip2.decompress(bits, write, block, blockSize, checksum);
  }
  output.add(chunk.subarray(0, filled));
};
