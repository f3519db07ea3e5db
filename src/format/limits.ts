import { InfoError } from './errors.ts';

export const MEBIBYTE = 1024 * 1024;

/** Each is far above real use. docs/limits.md says what happens past it. */
export const LIMITS = {
  /** Of one manual with its subfiles, or of one archive. */
  uncompressedBytes: 320 * MEBIBYTE,
  nodeBytes: 32 * MEBIBYTE,
  imageBytes: 32 * MEBIBYTE,
  /** Of the images that are written into one manual's pages as `data:` URLs, counted each time. */
  inlinedBytes: 64 * MEBIBYTE,
  nodes: 1_000_000,
  tags: 4_000_000,
  subfiles: 10_000,
  archiveEntries: 50_000,
  /** How far down a folder on disk is searched for manuals. */
  folderDepth: 6,
  /** Of the path of an image, or of a file in an archive. */
  pathDepth: 64,
  /** Of blocks, and of the contents tree. */
  nesting: 32,
  /** Of a node's header line, and of a tag's name. */
  headerBytes: 5000,
};

export function tooLarge(file: string, limit = LIMITS.uncompressedBytes, what = 'holds'): InfoError {
  return new InfoError(
    'too-large',
    file,
    `${what} more than ${limit / MEBIBYTE} MiB, the most Infolio reads`,
  );
}

export function tooMany(file: string, limit: number, things: string): InfoError {
  const count = limit.toLocaleString('en');
  return new InfoError('too-large', file, `has more than ${count} ${things}, the most Infolio reads`);
}
