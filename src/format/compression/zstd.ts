import { Decompress } from 'fzstd';
import xxhash from 'xxhash-wasm';
import { slicesOf, startsWith } from '../bytes.ts';
import { LIMITS } from '../limits.ts';
import { type Decoder, OutputFull } from './output.ts';

const MAGIC = [0x28, 0xb5, 0x2f, 0xfd];
const BLOCK_HEADER = 3;
const RUN_BLOCK = 1;
const CHECKSUM_BYTES = 4;

let loadedHashes: ReturnType<typeof xxhash> | undefined;

export const decode: Decoder = async (input, output) => {
  const hashes = await (loadedHashes ??= xxhash());
  const view = new DataView(input.buffer, input.byteOffset, input.length);
  for (let at = 0; at < input.length;) {
    if (!startsWith(input, MAGIC, at)) {
      if (input[at] >> 4 !== 5) throw new Error('no frame');
      at += 8 + view.getUint32(at + 4, true); // A skippable frame.
      continue;
    }
    const { window, end, hasChecksum } = measureFrame(view, at);
    // The library allocates the window that a frame asks for before it has read any data.
    if (window > LIMITS.uncompressedBytes) throw new OutputFull();
    const start = output.soFar().length;
    new Decompress(output.add).push(input.subarray(at, end), true);
    // It also skips the checksum, which is the lower half of an XXH64.
    if (hasChecksum) {
      const hash = hashes.create64();
      for (const slice of slicesOf(output.soFar().subarray(start))) hash.update(slice);
      if (Number(BigInt.asUintN(32, hash.digest())) !== view.getUint32(end - CHECKSUM_BYTES, true))
        throw new Error('wrong checksum');
    }
    at = end;
  }
};

/** The layout is that of RFC 8878, section 3.1.1. */
function measureFrame(view: DataView, start: number): { window: number; end: number; hasChecksum: boolean } {
  const flags = view.getUint8(start + 4);
  const isOneSegment = (flags & 0x20) !== 0;
  const sizeAt = start + (isOneSegment ? 5 : 6) + [0, 1, 2, 4][flags & 3];
  const sizeLength = [Number(isOneSegment), 2, 4, 8][flags >> 6];

  let size = 0;
  for (let index = sizeLength - 1; index >= 0; index--) size = size * 256 + view.getUint8(sizeAt + index);

  let at = sizeAt + sizeLength;
  for (let isLast = false; !isLast;) {
    const header = view.getUint16(at, true) + (view.getUint8(at + 2) << 16);
    isLast = (header & 1) === 1;
    at += BLOCK_HEADER + (((header >> 1) & 3) === RUN_BLOCK ? 1 : header >> 3);
  }
  const window = isOneSegment ? size : Math.max(size, 2 ** (10 + (view.getUint8(start + 5) >> 3)));
  const hasChecksum = (flags & 4) !== 0;
  return { window, end: at + (hasChecksum ? CHECKSUM_BYTES : 0), hasChecksum };
}
