import { indexOfByte, peek } from './bytes.ts';
import { LIMITS, tooMany } from './limits.ts';

const SEPARATOR = 0x1f;
const FORM_FEED = 0x0c;
const LINE_FEED = 0x0a;
const TAB = 0x09;
const SPACE = 0x20;
const RETURN = 0x0d;
const LONGEST_HEADER = 5 * LIMITS.nameLength;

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
export function findSections(bytes: Uint8Array, file: string): Section[] {
  const sections: Section[] = [];
  // Node's Buffer searches faster than a plain array, but slices slower.
  const plain = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
  let separators = 0;
  let open: Section | undefined;
  for (let at = indexOfByte(bytes, SEPARATOR, 0); at >= 0;) {
    if (++separators > LIMITS.nodes) throw tooMany(file, LIMITS.nodes, 'nodes');
    const separator = at;
    at = indexOfByte(bytes, SEPARATOR, at + 1);
    let start = separator + (plain[separator + 1] === FORM_FEED ? 2 : 1);
    while (plain[start] === SPACE || plain[start] === TAB) start++;
    if (start < plain.length && !isLineEnd(plain[start])) continue;
    while (isLineEnd(plain[start])) start++;

    const firstLineEnd = endOfLine(
      plain,
      start,
      Math.min(start + LONGEST_HEADER, at < 0 ? plain.length : at),
    );
    const firstLine = peek(plain, start, firstLineEnd - start);
    const kind = kindOf(firstLine);
    // Text after a stray separator stays with the node before it.
    if (!kind && firstLine) continue;
    if (open) open.end = separator;
    open = kind && { kind, separator, start, firstLine, firstLineEnd, end: plain.length };
    if (open) sections.push(open);
  }
  return sections;
}

function isLineEnd(byte: number): boolean {
  return byte === LINE_FEED || byte === RETURN;
}

function endOfLine(bytes: Uint8Array, start: number, limit: number): number {
  let end = start;
  while (end < limit && bytes[end] !== LINE_FEED) end++;
  while (end > start && bytes[end - 1] === RETURN) end--;
  return end;
}

function kindOf(line: string): SectionKind | undefined {
  if (line.startsWith('File: ') && line.includes(' Node: ')) return 'node';
  return KINDS.find(([, pattern]) => pattern.test(line))?.[0];
}
