import { peek, startsWith } from './bytes.ts';
import { InfoError } from './errors.ts';

export const TAR_BLOCK = 512;

export function isZip(bytes: Uint8Array): boolean {
  return startsWith(bytes, 'PK\x03\x04') || startsWith(bytes, 'PK\x05\x06');
}

export function isDeb(bytes: Uint8Array): boolean {
  return startsWith(bytes, '!<arch>\ndebian-binary');
}

/** The oldest tar has no mark, but its first header holds the sum of its own bytes, in octal. */
function isTar(bytes: Uint8Array): boolean {
  if (startsWith(bytes, 'ustar', 257)) return true;
  const [sumStart, sumEnd] = [148, 156];
  const sum = bytes
    .subarray(0, TAR_BLOCK)
    .reduce((total, byte, at) => total + (at >= sumStart && at < sumEnd ? 0x20 : byte), 0);
  return bytes[sumStart - 1] <= 0x20 && sum === parseInt(peek(bytes, sumStart, sumEnd - sumStart), 8);
}

/** The first `TAR_BLOCK` bytes tell. */
export function isArchive(bytes: Uint8Array): boolean {
  return isZip(bytes) || isDeb(bytes) || isTar(bytes);
}

export function isHtml(bytes: Uint8Array): boolean {
  const start = startOf(bytes);
  return start.startsWith('<') && /<(!doctype html|html|head|body)\b/i.test(start.split('<svg')[0]);
}

function startOf(bytes: Uint8Array): string {
  return peek(bytes, 0, 4096).trimStart();
}

function isTexinfoSource(text: string): boolean {
  return /^(\\input texinfo|@(node|setfilename|settitle|chapter) )/m.test(text);
}

/** Says what a file without nodes is instead. */
export function notInfo(bytes: Uint8Array, file: string): InfoError {
  return new InfoError('not-info', file, describe(bytes));
}

function describe(bytes: Uint8Array): string {
  const start = startOf(bytes);
  if (!start) return 'is empty';
  if (start.startsWith('%PDF')) return 'is a PDF document, not an Info file';
  if (isArchive(bytes)) return 'is an archive, not an Info file; unpack it first';
  if (isHtml(bytes)) return 'is an HTML page, not an Info file';
  if (isTexinfoSource(start)) return 'is Texinfo source, not an Info file; convert it with texi2any';
  return 'is not an Info file: it has no nodes';
}
