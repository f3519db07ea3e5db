import { openManual } from '../../src/api/browser.ts';
import { openManual as openFromSource } from '../../src/document/manual.ts';
import { sourceOfFiles } from '../../src/format/source.ts';
import { makeInfo } from './info.js';

function bytesOf(files) {
  return new Map<string, Uint8Array>(
    Object.entries(files).map(([path, content]) => [path, new Uint8Array(Buffer.from(content as string))]),
  );
}

/** The parser's own view of the first of these files. */
export function parse(files) {
  return openFromSource(sourceOfFiles(bytesOf(files)), Object.keys(files)[0]);
}

/** The library's view of the first of these files. */
export function open(files) {
  return openManual(bytesOf(files));
}

/** The HTML of a Top node with this text. */
export async function htmlOf(text, { nodes = [], files = {}, ...options } = {}) {
  return (await open({ 'm.info': makeInfo([{ name: 'Top', text }, ...nodes], options), ...files })).html();
}
