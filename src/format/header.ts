import { collapseSpace } from './names.ts';
import { printable } from './printable.ts';

/** Pointers are as written: a node, an anchor or `(file)node`. */
export interface Header {
  file?: string;
  node: string;
  next?: string;
  prev?: string;
  up?: string;
}

const KEYWORD = /(?:^|[\s,])(file|node|next|prev|up)(?:ious)?:[ \t]*/gi;
const QUOTED = /(\([^)]*\))?\x7f([^\x7f]*)\x7f/y;
const FIELD_END = /,|\t| {2}(?:next|prev|previous|up):|\snode:/gi;
// makeinfo puts two spaces after each field, so any other comma is part of a name.
const MAKEINFO_HEADER = /^File: [^,]*, {2}Node: /;
const MAKEINFO_FIELD_END = /, {2}|, ?(?:next|prev|previous|up):|,? ?(?:\t|$)/gi;

export function parseHeader(line: string): Header {
  const fieldEnd = MAKEINFO_HEADER.test(line) ? MAKEINFO_FIELD_END : FIELD_END;
  const header: Partial<Header> = {};
  KEYWORD.lastIndex = 0;
  for (let keyword = KEYWORD.exec(line); keyword; keyword = KEYWORD.exec(line)) {
    const start = (QUOTED.lastIndex = fieldEnd.lastIndex = KEYWORD.lastIndex);
    const quoted = QUOTED.exec(line);
    const end = quoted ? QUOTED.lastIndex : (fieldEnd.exec(line)?.index ?? line.length);
    const value = collapseSpace(quoted ? (quoted[1] ?? '') + quoted[2] : line.slice(start, end));
    if (value) header[keyword[1].toLowerCase() as keyof Header] ??= value;
    KEYWORD.lastIndex = end;
  }
  return { ...header, node: header.node ?? '' };
}

// A name that needs no tidying: it has no controls, no commas, and only single spaces inside.
const PLAIN_NAME = /^File: [^,\t]*, {2}Node: ([^\0- ,\x7f-\xa0]+(?: [^\0- ,\x7f-\xa0]+)*), {2}/;

/** Opening a manual needs every name but few pointers, so the usual header takes a short cut. */
export function nodeNameIn(line: string): string {
  return PLAIN_NAME.exec(line)?.[1] ?? printable(parseHeader(line).node);
}

/** The same as `parseHeader(line).up`. */
export function upPointerIn(line: string): string | undefined {
  const plain = MAKEINFO_HEADER.test(line) ? /, {2}Up: ([^,\t\x7f]+)$/.exec(line) : null;
  return plain ? collapseSpace(plain[1]) : parseHeader(line).up;
}
