import { LIMITS, tooMany } from './limits.ts';

// `Node: Top^?63` or `Ref: ^?a, b^?^?99`. The oldest tables start a line with the header's `File:` field.
const KEYWORD = /(?<![^\0- ])(?:node|ref): ?\x7f?/gi;
const NAME = new RegExp(`[^\\x7f\\n]{1,${LIMITS.headerBytes}}(?=\\x7f{1,2}\\d)`, 'y');
const OFFSET = /\d+/g;

/**
 * The `Node:` and `Ref:` tags, known by their place in the table. Sphinx writes 50,000, and a match and an
 * object for each would double the time to read them.
 */
export class TagTable {
  readonly names: string[] = [];
  private readonly text: string;
  private readonly nameEnds: number[] = [];
  private readonly owners: number[] = [];
  private readonly places = new Map<string, number>();

  constructor(text: string, file: string) {
    this.text = text;
    let owner: number | undefined;
    for (KEYWORD.lastIndex = 0; KEYWORD.test(text);) {
      const start = (NAME.lastIndex = KEYWORD.lastIndex);
      KEYWORD.lastIndex = text.indexOf('\n', start) + 1 || text.length;
      if (!NAME.test(text)) continue;
      const tag = this.names.length;
      if (tag === LIMITS.tags) throw tooMany(file, LIMITS.tags, 'tags');
      const isNode = 'eE'.includes(text[text.lastIndexOf(':', start - 1) - 1]);
      if (isNode) owner = tag;
      // An anchor before the first node belongs to no node's text.
      if (owner === undefined) continue;
      this.names.push(text.slice(start, NAME.lastIndex));
      this.nameEnds.push(NAME.lastIndex);
      this.owners.push(owner);
    }
    for (let tag = this.names.length - 1; tag >= 0; tag--) this.places.set(this.names[tag], tag);
  }

  /** The first tag of this name. */
  find(name: string): number | undefined {
    return this.places.get(name);
  }

  offsetOf(tag: number): number {
    OFFSET.lastIndex = this.nameEnds[tag];
    return Number(OFFSET.exec(this.text)![0]);
  }

  /** The tag itself for a node, and the `Node:` tag before it for an anchor. */
  ownerOf(tag: number): number {
    return this.owners[tag];
  }
}
