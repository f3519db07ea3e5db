import { LIMITS, tooMany } from './limits.ts';

export interface Tag {
  name: string;
  offset: number;
  /** For an anchor, the `Node:` tag before it. */
  owner?: Tag;
  index: number;
}

const QUOTE = 0x7f;

export function parseTagTable(text: string, file: string): Tag[] {
  const tags: Tag[] = [];
  let owner: Tag | undefined;
  // The oldest tables repeat the header's `File:` field.
  const line = /^(?:file:[^\n\x7f]{0,200}?)?(node|ref): ?([^\n]*)\x7f(\d+)/gim;
  for (let match = line.exec(text); match; match = line.exec(text)) {
    if (tags.length === LIMITS.tags) throw tooMany(file, LIMITS.tags, 'tags');
    const isNode = match[1].length === 'node'.length;
    const name = match[2].charCodeAt(0) === QUOTE ? match[2].replaceAll('\x7f', '') : match[2];
    const tag: Tag = { name, offset: Number(match[3]), owner: isNode ? undefined : owner, index: tags.length };
    if (isNode) owner = tag;
    // An anchor before the first node belongs to no node's text.
    if (owner) tags.push(tag);
  }
  return tags;
}
