// Hashes of names as UTF-8 bytes. They fit in 31 bits, which engines keep without allocating.
import { LIMITS } from './limits.ts';

const SPACE = 0x20;
const UNDERSCORE = 0x5f;
const PRIME = 0x01000193;
/** A file cannot be made to collide in a hash that it cannot know. */
const SEED = (Math.random() * 2 ** 30) | 0;

const encoder = new TextEncoder();

/** Holds the name that was last given to `encodeName`. */
export const NAME_BYTES = new Uint8Array(5 * LIMITS.nameLength);

/** Gives the name's length in bytes. Calling the encoder costs more than most look-ups. */
export function encodeName(name: string): number {
  for (let at = 0; at < name.length; at++) {
    if (name.charCodeAt(at) >= 0x80 || at === NAME_BYTES.length)
      return encoder.encodeInto(name, NAME_BYTES).written;
    NAME_BYTES[at] = name.charCodeAt(at);
  }
  return name.length;
}

export function hashOf(bytes: Uint8Array, start: number, end: number): number {
  let hash = SEED;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at], PRIME);
  return (hash ^ (hash >>> 15)) >> 1;
}

/** The same whatever the spacing, the underscores and the case of ASCII letters. */
export function looseHashOf(bytes: Uint8Array, start: number, end: number): number {
  let hash = SEED;
  for (let at = start; at < end; at++) {
    if (bytes[at] > SPACE && bytes[at] !== UNDERSCORE) hash = Math.imul(hash ^ (bytes[at] | 0x20), PRIME);
  }
  return hash >> 1;
}
