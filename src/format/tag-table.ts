import { peek } from './bytes.ts';
import { LIMITS, tooMany } from './limits.ts';

const QUOTE = 0x7f;
const LINE_FEED = 0x0a;
const SPACE = 0x20;
const COLON = 0x3a;
const ZERO = 0x30;
/** A file cannot be made to collide in a hash that it cannot know. */
const SEED = (Math.random() * 2 ** 32) | 0;

const UNDERSCORE = 0x5f;

const encoder = new TextEncoder();
const scratch = new Uint8Array(4 * LIMITS.nameLength);

/** Puts a name into `scratch` and gives its length. Calling the encoder costs more than most look-ups. */
function encode(name: string): number {
  for (let at = 0; at < name.length; at++) {
    if (name.charCodeAt(at) >= 0x80 || at === scratch.length)
      return encoder.encodeInto(name, scratch).written;
    scratch[at] = name.charCodeAt(at);
  }
  return name.length;
}

function looseHashOf(bytes: Uint8Array, start: number, end: number): number {
  let hash = SEED;
  for (let at = start; at < end; at++) {
    if (bytes[at] > SPACE && bytes[at] !== UNDERSCORE)
      hash = Math.imul(hash ^ (bytes[at] | 0x20), 0x01000193);
  }
  // Small integers need no memory of their own in a Map.
  return hash >> 1;
}

function hashOf(bytes: Uint8Array, start: number, end: number): number {
  let hash = SEED;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193);
  return hash ^ (hash >>> 15);
}

/**
 * The `Node:` and `Ref:` tags, known by their place in the table. Sphinx writes 50,000, and a
 * string and a Map entry for each would take as long as decompressing the manual, so names stay bytes.
 */
export class TagTable {
  size = 0;
  private readonly bytes: Uint8Array;
  private readonly nameStarts: Int32Array;
  private readonly nameEnds: Int32Array;
  private readonly owners: Int32Array;
  /** Open addressing. A slot holds a tag's place plus one. */
  private readonly slots: Int32Array;
  private alike?: Map<number, number>;

  /** `bytes` are UTF-8. */
  constructor(bytes: Uint8Array, file: string) {
    // Code that meets both Buffers and plain arrays is compiled twice.
    this.bytes = bytes = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
    // No tag is shorter than this.
    const most = Math.min(LIMITS.tags, Math.ceil(bytes.length / 'Ref:a?0\n'.length));
    [this.nameStarts, this.nameEnds, this.owners] = [0, 1, 2].map(() => new Int32Array(most));
    for (let at = 0; at < bytes.length;) at = this.readLine(at, file);
    [this.nameStarts, this.nameEnds, this.owners] = [this.nameStarts, this.nameEnds, this.owners].map((all) =>
      all.slice(0, this.size),
    );

    this.slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * this.size + 2)));
    for (let tag = 0; tag < this.size; tag++)
      this.slots[this.slotOf(bytes, this.nameStarts[tag], this.nameEnds[tag])] ||= tag + 1;
  }

  /** The first tag of this name. */
  find(name: string): number | undefined {
    const found = this.slots[this.slotOf(scratch, 0, encode(name))];
    return found ? found - 1 : undefined;
  }

  /** A tag whose name probably differs from this one only in spacing, underscores and the case of ASCII letters. */
  findAlike(name: string): number | undefined {
    if (!this.alike) {
      this.alike = new Map();
      for (let tag = this.size - 1; tag >= 0; tag--)
        this.alike.set(looseHashOf(this.bytes, this.nameStarts[tag], this.nameEnds[tag]), tag);
    }
    return this.alike.get(looseHashOf(scratch, 0, encode(name)));
  }

  nameOf(tag: number): string {
    return peek(this.bytes, this.nameStarts[tag], this.nameEnds[tag] - this.nameStarts[tag]);
  }

  offsetOf(tag: number): number {
    let at = this.nameEnds[tag];
    while (this.bytes[at] === QUOTE) at++;
    let offset = 0;
    for (; isDigit(this.bytes[at]); at++) offset = offset * 10 + this.bytes[at] - ZERO;
    return offset;
  }

  /** The tag itself for a node, and the `Node:` tag before it for an anchor. */
  ownerOf(tag: number): number {
    return this.owners[tag];
  }

  /** Takes the tag on a line, if there is one. Gives the start of the next line. */
  private readLine(lineStart: number, file: string): number {
    const { bytes } = this;
    let lineEnd = lineStart;
    while (lineEnd < bytes.length && bytes[lineEnd] !== LINE_FEED) lineEnd++;
    let end = lineEnd - 1;
    while (end > lineStart && bytes[end] !== QUOTE) end--;
    // The oldest tables start a line with the header's `File:` field.
    let colon = lineStart;
    while (
      colon < end &&
      !(bytes[colon] === COLON && (endsWord(bytes, colon, 'ref') || endsWord(bytes, colon, 'node')))
    )
      colon++;
    const start = colon + (bytes[colon + 1] === SPACE ? 2 : 1);
    const isNode = endsWord(bytes, colon, 'node');
    // An anchor before the first node belongs to no node's text.
    if (start >= end || !isDigit(bytes[end + 1]) || (!isNode && this.size === 0)) return lineEnd + 1;

    const tag = this.size++;
    if (tag === this.owners.length) throw tooMany(file, LIMITS.tags, 'tags');
    const quotes = Number(bytes[start] === QUOTE && bytes[end - 1] === QUOTE && start < end - 1);
    this.nameStarts[tag] = start + quotes;
    this.nameEnds[tag] = end - quotes;
    this.owners[tag] = isNode ? tag : this.owners[tag - 1];
    return lineEnd + 1;
  }

  /** The slot that holds this name, or the empty one where it would go. */
  private slotOf(name: Uint8Array, start: number, end: number): number {
    const mask = this.slots.length - 1;
    for (let slot = hashOf(name, start, end) & mask; ; slot = (slot + 1) & mask) {
      const tag = this.slots[slot] - 1;
      if (tag < 0) return slot;
      const own = this.nameStarts[tag];
      if (this.nameEnds[tag] - own !== end - start) continue;
      let at = 0;
      while (start + at < end && name[start + at] === this.bytes[own + at]) at++;
      if (start + at === end) return slot;
    }
  }
}

function isDigit(byte: number): boolean {
  return byte >= ZERO && byte <= ZERO + 9;
}

/** Whether this word, in any letter case, stands alone before a position. */
function endsWord(bytes: Uint8Array, end: number, word: string): boolean {
  const start = end - word.length;
  for (let at = 0; at < word.length; at++)
    if ((bytes[start + at] | 0x20) !== word.charCodeAt(at)) return false;
  return start === 0 || bytes[start - 1] <= SPACE;
}
