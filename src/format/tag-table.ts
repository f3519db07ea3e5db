import { peek, startsWith } from './bytes.ts';
import { LIMITS, tooMany } from './limits.ts';
import { encodeName, hashOf, looseHashOf, NAME_BYTES } from './name-hash.ts';

const QUOTE = 0x7f;
const LINE_FEED = 0x0a;
const SPACE = 0x20;
const COLON = 0x3a;
const ZERO = 0x30;

/** The numbers that are kept for each tag. */
const [NAME_START, NAME_END, OWNER, HASH, FIELDS] = [0, 1, 2, 3, 4];
/** A little below the usual length of a line. */
const BYTES_PER_TAG = 24;

/**
 * The `Node:` and `Ref:` tags, known by their place in the table. Sphinx writes 50,000, and a
 * string and a Map entry for each would take as long as decompressing the manual, so names stay bytes.
 */
export class TagTable {
  size = 0;
  private readonly bytes: Uint8Array;
  private tags: Int32Array;
  /** Open addressing. A slot holds a tag's place plus one. */
  private readonly slots: Int32Array;
  private alike?: Map<number, number>;

  /** `bytes` are UTF-8. */
  constructor(bytes: Uint8Array, file: string) {
    // Code that meets both Buffers and plain arrays is compiled twice.
    this.bytes = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
    this.tags = new Int32Array(FIELDS * Math.min(LIMITS.tags, Math.ceil(bytes.length / BYTES_PER_TAG)));
    for (let at = 0; at < bytes.length;) at = this.readLine(at, file);

    this.slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * this.size + 2)));
    for (let tag = 0; tag < this.size; tag++) this.insert(tag);
  }

  /** The first tag of this name. */
  find(name: string): number | undefined {
    const length = encodeName(name);
    const found = this.slots[this.slotOf(hashOf(NAME_BYTES, 0, length), NAME_BYTES, 0, length)];
    return found ? found - 1 : undefined;
  }

  /** A tag whose name probably differs from this one only in spacing, underscores and the case of ASCII letters. */
  findAlike(name: string): number | undefined {
    if (!this.alike) {
      this.alike = new Map();
      for (let tag = this.size - 1; tag >= 0; tag--) {
        this.alike.set(looseHashOf(this.bytes, this.field(tag, NAME_START), this.field(tag, NAME_END)), tag);
      }
    }
    return this.alike.get(looseHashOf(NAME_BYTES, 0, encodeName(name)));
  }

  nameOf(tag: number): string {
    const start = this.field(tag, NAME_START);
    return peek(this.bytes, start, this.field(tag, NAME_END) - start);
  }

  offsetOf(tag: number): number {
    let at = this.field(tag, NAME_END);
    while (this.bytes[at] === QUOTE) at++;
    let offset = 0;
    for (; isDigit(this.bytes[at]); at++) offset = offset * 10 + this.bytes[at] - ZERO;
    return offset;
  }

  /** The tag itself for a node, and the `Node:` tag before it for an anchor. */
  ownerOf(tag: number): number {
    return this.field(tag, OWNER);
  }

  private field(tag: number, field: number): number {
    return this.tags[tag * FIELDS + field];
  }

  /** Takes the tag on a line, if there is one. Gives the start of the next line. */
  private readLine(lineStart: number, file: string): number {
    const { bytes } = this;
    const { length } = bytes;
    // The oldest tables start a line with the header's `File:` field.
    let at = lineStart;
    let isNode = false;
    for (; at < length && bytes[at] !== LINE_FEED; at++) {
      if (bytes[at] === COLON && (endsWord(bytes, at, 'ref') || (isNode = endsWord(bytes, at, 'node'))))
        break;
    }
    if (at + 2 >= length || bytes[at] === LINE_FEED) return at + 1;

    at += bytes[at + 1] === SPACE ? 2 : 1;
    const start = bytes[at] === QUOTE ? ++at : at;
    while (at < length && bytes[at] !== QUOTE && bytes[at] !== LINE_FEED) at++;
    const end = at;
    while (at < length && bytes[at] === QUOTE) at++;
    // An anchor before the first node belongs to no node's text.
    if (end > start && at > end && isDigit(bytes[at]) && (isNode || this.size > 0))
      this.add(start, end, isNode, file);
    while (at < length && bytes[at] !== LINE_FEED) at++;
    return at + 1;
  }

  private add(start: number, end: number, isNode: boolean, file: string): void {
    const tag = this.size++;
    const at = tag * FIELDS;
    if (tag === LIMITS.tags) throw tooMany(file, LIMITS.tags, 'tags');
    if (at === this.tags.length) {
      const larger = new Int32Array(2 * at);
      larger.set(this.tags);
      this.tags = larger;
    }
    const { tags } = this;
    tags[at + NAME_START] = start;
    tags[at + NAME_END] = end;
    tags[at + OWNER] = isNode ? tag : tags[at - FIELDS + OWNER];
    tags[at + HASH] = hashOf(this.bytes, start, end);
  }

  private insert(tag: number): void {
    const slot = this.slotOf(
      this.field(tag, HASH),
      this.bytes,
      this.field(tag, NAME_START),
      this.field(tag, NAME_END),
    );
    this.slots[slot] ||= tag + 1;
  }

  /** The slot that holds this name, or the empty one where it would go. */
  private slotOf(hash: number, name: Uint8Array, start: number, end: number): number {
    const mask = this.slots.length - 1;
    for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
      const tag = this.slots[slot] - 1;
      if (tag < 0 || (this.field(tag, HASH) === hash && this.isNamed(tag, name.subarray(start, end))))
        return slot;
    }
  }

  private isNamed(tag: number, name: Uint8Array): boolean {
    const start = this.field(tag, NAME_START);
    return this.field(tag, NAME_END) - start === name.length && startsWith(this.bytes, name, start);
  }
}

function isDigit(byte: number): boolean {
  return byte >= ZERO && byte <= ZERO + 9;
}

/** Whether this word, in any letter case, stands alone before a position. */
function endsWord(bytes: Uint8Array, end: number, word: string): boolean {
  const start = end - word.length;
  if (start < 0) return false;
  for (let at = 0; at < word.length; at++)
    if ((bytes[start + at] | 0x20) !== word.charCodeAt(at)) return false;
  return start === 0 || bytes[start - 1] <= SPACE;
}
