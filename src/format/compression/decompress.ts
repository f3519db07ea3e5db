import { InfoError } from '../errors.ts';
import { LIMITS, tooLarge } from '../limits.ts';
import { decode as gunzip } from './gzip.ts';
import { type Decoder, Output, OutputFull, Unsupported } from './output.ts';

interface Compression {
  name: string;
  magic: RegExp;
  load?: () => Promise<{ decode: Decoder }>;
}

// Told by first bytes, never by name: some servers undo `.gz` on the way.
const COMPRESSIONS: Compression[] = [
  { name: 'gzip', magic: /^\x1f\x8b/, load: () => Promise.resolve({ decode: gunzip }) },
  { name: 'bzip2', magic: /^BZh[1-9][1\x17]/, load: () => import('./bzip2.ts') },
  { name: 'xz', magic: /^\xfd7zXZ\0/, load: () => import('./xz.ts') },
  { name: 'zstd', magic: /^(\x28\xb5\x2f\xfd|[\x50-\x5f]\x2a\x4d\x18)/, load: () => import('./zstd.ts') },
  { name: 'lzip', magic: /^LZIP[\0\x01]/ },
  { name: 'compress (.Z)', magic: /^\x1f\x9d/ },
  { name: 'lzma', magic: /^\x5d\0\0/ },
  { name: 'lz4', magic: /^\x04\x22\x4d\x18/ },
  { name: '7-Zip', magic: /^7z\xbc\xaf/ },
];

/** So many bytes tell the compression. */
export const MAGIC_BYTES = 6;

function compressionOf(bytes: Uint8Array): Compression | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, MAGIC_BYTES));
  return COMPRESSIONS.find(({ magic }) => magic.test(head));
}

export function isGzip(bytes: Uint8Array): boolean {
  return compressionOf(bytes)?.name === 'gzip';
}

export function isCompressed(bytes: Uint8Array): boolean {
  return compressionOf(bytes) !== undefined;
}

/** Bytes that are not compressed pass through. */
export async function decompress(
  bytes: Uint8Array,
  file: string,
  limit = LIMITS.uncompressedBytes,
): Promise<Uint8Array> {
  const output = new Output(limit);
  if (!(await decodeInto(output, bytes, file))) throw tooLarge(file, limit);
  // A server may gzip a compressed file once more without saying so.
  const once = output.bytes();
  if (once === bytes || !isGzip(bytes) || !isCompressed(once)) return once;
  output.clear();
  if (!(await decodeInto(output, once, file))) throw tooLarge(file, limit);
  return output.bytes();
}

/** The first `length` bytes or more, for telling what a file is without decoding it all. */
export async function decompressStart(bytes: Uint8Array, file: string, length: number): Promise<Uint8Array> {
  const output = new Output(length);
  await decodeInto(output, bytes, file);
  return output.bytes();
}

/** Whether the whole fitted. */
async function decodeInto(output: Output, bytes: Uint8Array, file: string): Promise<boolean> {
  const compression = compressionOf(bytes);
  if (compression && !compression.load) {
    const advice = 'Infolio reads gzip, bzip2, xz and zstd, so unpack it first';
    throw new InfoError('unsupported', file, `is compressed with ${compression.name}; ${advice}`);
  }
  const decoder = await compression?.load?.().catch(() => {
    throw new InfoError('unreadable', file, `the ${compression.name} decoder could not be loaded`);
  });
  try {
    if (decoder) await decoder.decode(bytes, output);
    else output.add(bytes);
    return true;
  } catch (error) {
    if (error instanceof OutputFull) return false;
    if (error instanceof Unsupported) throw new InfoError('unsupported', file, error.message);
    throw new InfoError('damaged', file, `the ${compression?.name} data is damaged or cut short`);
  }
}
