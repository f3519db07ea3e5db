import { indexOfByte, peek } from './bytes.ts';
import { LIMITS, tooMany } from './limits.ts';

const SEPARATOR = 0x1f;
const FORM_FEED = 0x0c;
const LINE_FEED = 0x0a;
const TAB = 0x09;
const SPACE = 0x20;
const RETURN = 0x0d;

export type SectionKind = 'node' | 'tags' | 'end-tags' | 'indirect' | 'variables';

/** What stands between two separators, as byte offsets. */
export interface Section {
  kind: SectionKind;
  /** Where tag tables say the section is. */
  separator: number;
  start: number;
  /** Read as UTF-8, since the encoding is not known yet. */
  firstLine: string;
  firstLineEnd: number;
  end: number;
}

const KINDS: [SectionKind, RegExp][] = [
  ['tags', /^tags? table:/i],
  ['end-tags', /^end tags? table/i],
  ['indirect', /^indirect:/i],
  ['variables', /^local variables:/i],
  ['node', /(?:^|[\s,])node:/i],
];

/** Finds sections by their separators, since the offsets in tag tables are often stale. */
export class SectionScanner {
  readonly path: string;
  /** Those that have ended. */
  readonly sections: Section[] = [];
  /** What was last scanned. */
  bytes: Uint8Array = new Uint8Array();
  private open?: Section;
  private position = 0;
  private separators = 0;

  constructor(path: string) {
    this.path = path;
  }

  /** Goes on where the last call stopped. `bytes` are all that has arrived of the file. */
  scan(bytes: Uint8Array, isWhole = false): void {
    this.bytes = bytes;
    // Node's Buffer searches faster than a plain array, but slices slower.
    const plain = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
    for (let at = indexOfByte(bytes, SEPARATOR, this.position); at >= 0;) {
      const separator = at;
      at = indexOfByte(bytes, SEPARATOR, at + 1);
      const limit = Math.min(separator + 2 * LIMITS.headerBytes, at < 0 ? plain.length : at);
      const line = lineAfter(plain, separator, limit);
      if (!isWhole && line?.end === plain.length) {
        this.position = separator;
        return;
      }
      if (++this.separators > LIMITS.nodes) throw tooMany(this.path, LIMITS.nodes, 'nodes');
      if (line) this.begin(plain, separator, line.start, line.end);
    }
    this.position = bytes.length;
    if (isWhole) this.end(bytes.length);
  }

  private begin(bytes: Uint8Array, separator: number, start: number, lineEnd: number): void {
    let firstLineEnd = Math.min(lineEnd, start + LIMITS.headerBytes);
    while (firstLineEnd > start && bytes[firstLineEnd - 1] === RETURN) firstLineEnd--;
    const firstLine = peek(bytes, start, firstLineEnd - start);
    const kind = kindOf(firstLine);
    // Text after a stray separator stays with the node before it.
    if (!kind && firstLine) return;
    this.end(separator);
    this.open = kind && { kind, separator, start, firstLine, firstLineEnd, end: firstLineEnd };
  }

  private end(at: number): void {
    if (!this.open) return;
    this.open.end = at;
    this.sections.push(this.open);
    this.open = undefined;
  }
}

/** The first line that is not empty, unless text follows the separator on its own line. */
function lineAfter(
  bytes: Uint8Array,
  separator: number,
  limit: number,
): { start: number; end: number } | undefined {
  let start = separator + (bytes[separator + 1] === FORM_FEED ? 2 : 1);
  while (start < limit && (bytes[start] === SPACE || bytes[start] === TAB)) start++;
  if (start < bytes.length && !isLineEnd(bytes[start])) return undefined;
  while (start < limit && isLineEnd(bytes[start])) start++;
  let end = start;
  while (end < limit && bytes[end] !== LINE_FEED) end++;
  return { start, end };
}

function isLineEnd(byte: number): boolean {
  return byte === LINE_FEED || byte === RETURN;
}

function kindOf(line: string): SectionKind | undefined {
  if (line.startsWith('File: ') && line.includes(' Node: ')) return 'node';
  return KINDS.find(([, pattern]) => pattern.test(line))?.[0];
}
