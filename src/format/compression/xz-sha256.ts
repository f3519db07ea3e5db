// The xz library knows only CRC checks. A stream with SHA-256 is handed to it without its checks, which are
// verified here. The layout is that of "The .xz File Format": a header, blocks, their index and a footer.
import { sha256 } from '@noble/hashes/sha2.js';
import crc32 from 'crc-32';
import { concat, startsWith } from '../bytes.ts';

const HEADER_BYTES = 12;
const FOOTER_BYTES = 12;
const CHECK_TYPE_AT = 7;
const SHA_256 = 0x0a;
const CHECK_BYTES = 32;
/** The stream flags that say there are no checks. */
const NO_CHECKS = [0, 0];

interface Block {
  /** Its header, data and padding. */
  bytes: Uint8Array;
  check: Uint8Array;
  /** Without the padding and the check. */
  packedSize: number;
  plainSize: number;
}

export function hasSha256(stream: Uint8Array): boolean {
  return stream[CHECK_TYPE_AT] === SHA_256;
}

export function withoutChecks(stream: Uint8Array): Uint8Array {
  const blocks = blocksOf(stream);
  const sizes = blocks.flatMap(({ packedSize, plainSize }) => [packedSize, plainSize]);
  const index = [0, blocks.length, ...sizes].flatMap(variableLength);
  while (index.length % 4 !== 0) index.push(0);
  const footer = [...uint32(index.length / 4), ...NO_CHECKS];
  return concat([
    stream.subarray(0, CHECK_TYPE_AT - 1),
    Uint8Array.from([...NO_CHECKS, ...crcOf(NO_CHECKS)]),
    ...blocks.map(({ bytes }) => bytes),
    Uint8Array.from([...index, ...crcOf(index), ...crcOf(footer), ...footer]),
    new TextEncoder().encode('YZ'),
  ]);
}

export function verifySha256(stream: Uint8Array, plain: Uint8Array): void {
  let at = 0;
  for (const { plainSize, check } of blocksOf(stream)) {
    if (!startsWith(check, sha256(plain.subarray(at, (at += plainSize))))) throw new Error('wrong SHA-256');
  }
}

/** Reads the index, which the footer leads to. */
function blocksOf(stream: Uint8Array): Block[] {
  const view = new DataView(stream.buffer, stream.byteOffset, stream.length);
  const footer = stream.findLastIndex((byte) => byte !== 0) + 1 - FOOTER_BYTES;
  const index = footer - 4 * (view.getUint32(footer + 4, true) + 1);
  let at = index + 1;
  const nextNumber = (): number => {
    for (let number = 0, scale = 1; ; scale *= 0x80) {
      const byte = view.getUint8(at++);
      number += (byte & 0x7f) * scale;
      if (byte < 0x80) return number;
    }
  };

  const blocks: Block[] = [];
  let start = HEADER_BYTES;
  for (const count = nextNumber(); blocks.length < count;) {
    const packedSize = nextNumber() - CHECK_BYTES;
    const end = start + 4 * Math.ceil(packedSize / 4);
    const plainSize = nextNumber();
    if (!(packedSize > 0 && end < index && Number.isSafeInteger(plainSize))) throw new Error('wrong index');
    const bytes = stream.subarray(start, end);
    start = end + CHECK_BYTES;
    blocks.push({ bytes, check: stream.subarray(end, start), packedSize, plainSize });
  }
  if (start !== index) throw new Error('wrong index');
  return blocks;
}

/** Seven bits a byte, the lowest first. */
function variableLength(number: number): number[] {
  return number < 0x80 ? [number] : [0x80 + (number % 0x80), ...variableLength(Math.floor(number / 0x80))];
}

function uint32(number: number): number[] {
  return [0, 8, 16, 24].map((shift) => (number >>> shift) & 0xff);
}

function crcOf(bytes: number[]): number[] {
  return uint32(crc32.buf(bytes));
}
