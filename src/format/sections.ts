import { peek } from './bytes.ts';
import { LIMITS, tooMany } from './limits.ts';

const SEPARATOR = 0x1f;
const FORM_FEED = 0x0c;
const LINE_FEED = 0x0a;
const RETURN = 0x0d;
const LONGEST_HEADER = 5 * LIMITS.nameLength;

export type SectionKind = 'node' | 'tags' | 'end-tags' | 'indirect' | 'variables';

/** What stands between two separators, as byte offsets. */
export interface Section {
  kind: SectionKind;
  /** Where tag tables say the section is. */
  separator: number;
  start: number;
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
  let separators = 0;
  for (let at = bytes.indexOf(SEPARATOR); at >= 0; at = bytes.indexOf(SEPARATOR, at + 1)) {
    if (++separators > LIMITS.nodes) throw tooMany(file, LIMITS.nodes, 'nodes');
    let start = at + (bytes[at + 1] === FORM_FEED ? 2 : 1);
    if (start < bytes.length && !isLineEnd(bytes[start])) continue;
    while (isLineEnd(bytes[start])) start++;

    const firstLineEnd = endOfFirstLine(bytes, start);
    const kind = kindOf(bytes, start, firstLineEnd);
    // Text after a stray separator stays with the node before it.
    if (!kind && firstLineEnd > start) continue;
    const previous = sections.at(-1);
    if (previous && previous.end > at) previous.end = at;
    if (kind) sections.push({ kind, separator: at, start, firstLineEnd, end: bytes.length });
  }
  return sections;
}

function isLineEnd(byte: number): boolean {
  return byte === LINE_FEED || byte === RETURN;
}

function endOfFirstLine(bytes: Uint8Array, start: number): number {
  const limit = Math.min(bytes.length, start + LONGEST_HEADER);
  let end = start;
  while (end < limit && bytes[end] !== SEPARATOR && !isLineEnd(bytes[end])) end++;
  return end;
}

function kindOf(bytes: Uint8Array, start: number, end: number): SectionKind | undefined {
  const line = peek(bytes, start, end - start);
  return KINDS.find(([, pattern]) => pattern.test(line))?.[0];
}
