import { peek, startsWith } from './bytes.ts';
import { InfoError } from './errors.ts';

export function isZip(bytes: Uint8Array): boolean {
  return startsWith(bytes, 'PK\x03\x04') || startsWith(bytes, 'PK\x05\x06');
}

export function isTar(bytes: Uint8Array): boolean {
  return startsWith(bytes, 'ustar', 257);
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
  if (isZip(bytes) || isTar(bytes)) return 'is an archive, not an Info file; unpack it first';
  if (isHtml(bytes)) return 'is an HTML page, not an Info file';
  if (isTexinfoSource(start)) return 'is Texinfo source, not an Info file; convert it with texi2any';
  return 'is not an Info file: it has no nodes';
}
