import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { shortHash } from './shell.ts';

/** A file's gzipped bytes, and the hash of its content. Compression runs on another thread. */
export function pack(content: unknown): { hash: string; bytes: Promise<Uint8Array> } {
  const plain = ArrayBuffer.isView(content) ? (content as Uint8Array) : Buffer.from(JSON.stringify(content));
  // With a single chunk, zlib's thread finishes without calling back into this one.
  const bytes = promisify(gzip)(plain, { chunkSize: Math.max(16_384, plain.length >> 1) });
  return { hash: shortHash(plain), bytes };
}
