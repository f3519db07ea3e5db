import { TOP } from '../address/info-uri.ts';
import { manualNameOfFile } from '../address/manual-name.ts';
import { linesAtDistances } from './anchor-lines.ts';
import { type Encoding, languageOf } from './encoding.ts';
import { InfoError } from './errors.ts';
import { type Header, parseHeader } from './header.ts';
import { type InfoFile, localVariable, sectionBytes } from './info-file.ts';
import { LIMITS, tooMany } from './limits.ts';
import { closestSpelling, foldName, type Names } from './names.ts';
import { printable } from './printable.ts';
import type { Section } from './sections.ts';
import type { Subfile } from './subfiles.ts';
import { parseTagTable, type Tag } from './tag-table.ts';

export interface InfoNode {
  name: string;
  /** Its place in file order. */
  index: number;
  header: Header;
  file: InfoFile;
  section: Section;
}

export interface Anchor {
  name: string;
  line: number;
}

/** A node, and the line in it if an anchor was asked for. */
export interface Place {
  node: InfoNode;
  line?: number;
}

/** An open manual. It keeps the files' bytes and decodes a node only when asked. */
export class Manual implements Names {
  readonly name: string;
  readonly main: InfoFile;
  /** The main file and the subfiles that could be read. */
  readonly files: InfoFile[];
  /** Why the other subfiles could not. */
  readonly faults: InfoError[];
  readonly nodes: InfoNode[] = [];

  private readonly subfiles: Subfile[];
  private readonly encoding: Encoding;
  private readonly nodesByName = new Map<string, InfoNode>();
  private tagTable?: { inOrder: Tag[]; byName: Map<string, Tag> };
  private spellings?: Map<string, string[]>;

  constructor(files: InfoFile[], subfiles: Subfile[], encoding: Encoding) {
    this.main = files[0];
    this.name = manualNameOfFile(this.main.path);
    this.files = files;
    this.subfiles = subfiles;
    this.encoding = encoding;
    this.faults = subfiles.map(({ content }) => content).filter((content) => content instanceof InfoError);
    for (const file of files) {
      for (const section of file.sections) if (section.kind === 'node') this.addNode(file, section);
    }
  }

  get top(): InfoNode {
    return this.nodesByName.get(TOP) ?? this.nodes.find(({ name }) => /^top$/i.test(name)) ?? this.nodes[0];
  }

  get preamble(): string {
    return this.decode(this.main.bytes.subarray(0, Math.min(this.main.sections[0].separator, LIMITS.nodeBytes)));
  }

  get language(): string | undefined {
    const declared = localVariable(this.main, 'Info-documentlanguage') ?? /-([a-z]{2}_[A-Z]{2})$/.exec(this.name)?.[1];
    const isWellFormed = declared && /^[a-z]{2,3}([_-][A-Za-z]{2,4})?$/.test(declared);
    return isWellFormed ? declared.replace('_', '-') : languageOf(this.encoding);
  }

  /** The node's text from its header line on, or about `size` bytes of it. */
  text({ file, section }: InfoNode, size = Infinity): string {
    const { start, end } = section;
    const cut = start + size < end ? file.bytes.subarray(start, start + size).lastIndexOf(0x0a) + 1 : end - start;
    return this.decode(file.bytes.subarray(start, start + cut));
  }

  has(name: string): boolean {
    return this.nodesByName.has(name) || this.isTagged(name);
  }

  resolve(name: string): string | undefined {
    if (this.has(name)) return name;
    if (this.spellings === undefined) {
      this.spellings = new Map();
      for (const known of this.allNames()) {
        const alike = this.spellings.get(foldName(known));
        if (!alike) this.spellings.set(foldName(known), [known]);
        // Real manuals have two or three; the bound keeps a look-up quick in any.
        else if (alike.length < 16) alike.push(known);
      }
    }
    const spelling = closestSpelling(name, this.spellings.get(foldName(name)) ?? []);
    return spelling ?? (foldName(name) === 'top' ? this.top.name : undefined);
  }

  /** Every node and anchor, also those in missing subfiles. */
  allNames(): string[] {
    const tagged = [...this.tags.byName.keys()].filter((name) => !this.nodesByName.has(name) && this.isTagged(name));
    return [...this.nodesByName.keys(), ...tagged];
  }

  /** The node of this name, or the one that holds the anchor. */
  nodeOf(name: string): InfoNode | undefined {
    const known = this.resolve(name);
    if (known === undefined) return undefined;
    const owner = this.nodesByName.has(known) ? known : this.tags.byName.get(known)?.owner?.name;
    return owner === undefined ? undefined : this.nodesByName.get(owner);
  }

  /** Like `nodeOf`, with an anchor's line. Throws an error that says why there is no such place. */
  find(name: string): Place {
    const known = this.resolve(name);
    const node = this.nodeOf(name);
    if (node && node.name === known) return { node };
    if (node) return { node, line: this.anchorsIn(node).find((anchor) => anchor.name === known)?.line };
    if (known !== undefined) throw this.faultAt(this.tags.byName.get(known)!.offset);
    // Without a tag table, any name might be in the part that is missing.
    if (this.faults.length > 0 && this.tags.inOrder.length === 0) throw this.faults[0];
    throw new InfoError('no-node', this.main.path, `has no node “${name}”`);
  }

  /** Anchors are placed by their distance from the node's tag, which stays right when offsets go stale. */
  anchorsIn(node: InfoNode): Anchor[] {
    const { inOrder, byName } = this.tags;
    const tag = byName.get(node.name);
    if (!tag || tag.owner || this.nodesByName.get(node.name) !== node) return [];
    let end = tag.index + 1;
    while (inOrder[end]?.owner) end++;
    const anchors = inOrder.slice(tag.index + 1, end);
    if (anchors.length === 0) return [];

    const lines = linesAtDistances(
      node.file.bytes.subarray(node.section.separator, node.section.end),
      anchors.map(({ offset }) => offset - tag.offset),
      inOrder[end] && inOrder[end].offset - tag.offset,
    );
    return anchors.map(({ name }, index) => ({ name, line: lines[index] }));
  }

  private addNode(file: InfoFile, section: Section): void {
    if (this.nodes.length === LIMITS.nodes) throw tooMany(this.main.path, LIMITS.nodes, 'nodes');
    const header = parseHeader(this.encoding.decode(file.bytes.subarray(section.start, section.firstLineEnd)));
    const node = { name: printable(header.node), index: this.nodes.length, header, file, section };
    this.nodes.push(node);
    if (!this.nodesByName.has(node.name)) this.nodesByName.set(node.name, node);
  }

  private decode(bytes: Uint8Array): string {
    const text = this.encoding.decode(bytes);
    return text.includes('\r') ? text.replace(/\r\r?\n/g, '\n') : text;
  }

  private get tags(): { inOrder: Tag[]; byName: Map<string, Tag> } {
    if (!this.tagTable) {
      const inOrder = parseTagTable(this.decode(sectionBytes(this.main, 'tags')), this.main.path);
      const byName = new Map<string, Tag>();
      // Backwards, so that the first of two equal names wins.
      for (let index = inOrder.length - 1; index >= 0; index--) byName.set(inOrder[index].name, inOrder[index]);
      this.tagTable = { inOrder, byName };
    }
    return this.tagTable;
  }

  /** A stale table may list nodes that are gone. They only count while a subfile is missing. */
  private isTagged(name: string): boolean {
    const tag = this.tags.byName.get(name);
    return tag !== undefined && (this.faults.length > 0 || this.nodesByName.has((tag.owner ?? tag).name));
  }

  private faultAt(offset: number): InfoError {
    const subfile = this.subfiles.findLast((candidate) => candidate.offset <= offset);
    return subfile?.content instanceof InfoError ? subfile.content : this.faults[0];
  }
}
