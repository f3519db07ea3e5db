import { TOP } from '../address/info-uri.ts';
import { manualNameOfFile } from '../address/manual-name.ts';
import { linesAtDistances } from './anchor-lines.ts';
import { type Encoding, languageOf } from './encoding.ts';
import { InfoError } from './errors.ts';
import { type Header, nodeNameIn, parseHeader, upPointerIn } from './header.ts';
import { type InfoFile, localVariable, sectionBytes } from './info-file.ts';
import { LIMITS, tooMany } from './limits.ts';
import { closestSpelling, foldName, type Names, parseTarget, type Target } from './names.ts';
import { printable } from './printable.ts';
import type { ManualParts } from './read-parts.ts';
import type { Section } from './sections.ts';
import type { Subfile } from './subfiles.ts';
import { TagTable } from './tag-table.ts';

export interface InfoNode {
  name: string;
  /** Its place in file order. */
  index: number;
  file: InfoFile;
  section: Section;
}

export interface Anchor {
  name: string;
  line: number;
}

/** A node, and the line in it if an anchor was asked for. */
export interface NodeAndLine {
  node: InfoNode;
  line?: number;
}

/** Of one name. Real manuals have two or three; the bound keeps a look-up quick in any. */
const MOST_SPELLINGS = 16;

/** A manual's nodes and anchors by name. It keeps the files' bytes and decodes a node only when asked. */
export class NodeTable implements Names {
  readonly name: string;
  readonly main: InfoFile;
  /** The main file and the subfiles that could be read. */
  readonly files: InfoFile[];
  /** Why the other subfiles could not. */
  readonly faults: InfoError[];
  readonly nodes: InfoNode[] = [];
  /** More is still to come, so a name that has not been seen may yet be there. */
  readonly isIncomplete: boolean;

  private readonly subfiles: Subfile[];
  private readonly encoding: Encoding;
  private readonly nodesByName = new Map<string, InfoNode>();
  /** By the place of their `Node:` tags. */
  private readonly holders = new Map<number, InfoNode | undefined>();
  private topNode?: InfoNode;
  private tagTable?: TagTable;
  private cachedSpellings?: Map<string, string[]>;

  constructor({ files, subfiles, encoding, isIncomplete = false }: ManualParts) {
    this.isIncomplete = isIncomplete;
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
    return (this.topNode ??=
      this.nodesByName.get(TOP) ?? this.nodes.find(({ name }) => /^top$/i.test(name)) ?? this.nodes[0]);
  }

  get preamble(): string {
    return this.decode(
      this.main.bytes.subarray(0, Math.min(this.main.sections[0].separator, LIMITS.nodeBytes)),
    );
  }

  /** The bytes of all its Info files, unpacked. */
  get size(): number {
    return this.files.reduce((sum, { bytes }) => sum + bytes.length, 0);
  }

  /** By a setting, the file's name or its encoding. */
  get declaredLanguage(): string | undefined {
    const declared =
      localVariable(this.main, 'Info-documentlanguage') ?? /-([a-z]{2}_[A-Z]{2})$/.exec(this.name)?.[1];
    const isWellFormed = declared && /^[a-z]{2,3}([_-][A-Za-z]{2,4})?$/.test(declared);
    return isWellFormed ? declared.replace('_', '-') : languageOf(this.encoding);
  }

  /** For the reader, if the encoding had to be guessed. */
  get encodingWarning(): InfoError | undefined {
    if (!this.encoding.isGuessed) return undefined;
    const advice = 'if letters look wrong, convert it to UTF-8 or name its encoding in a “coding:” line';
    const reason = `is not UTF-8 and names no other known encoding, so ${this.encoding.name} was guessed; ${advice}`;
    return new InfoError('unsupported', this.main.path, reason);
  }

  upOf({ file, section }: InfoNode): string | undefined {
    return upPointerIn(this.headerLineOf(file, section));
  }

  headerOf({ file, section }: InfoNode): Header {
    return parseHeader(this.headerLineOf(file, section));
  }

  /** Where a pointer in a header leads. */
  targetOf(pointer: string): Target {
    const name = printable(pointer);
    const target = this.nodesByName.has(name) ? { node: name } : parseTarget(name);
    return target.manual === this.name ? { node: target.node } : target;
  }

  /** The node's text from its header line on, or about `size` bytes of it. */
  text({ file, section }: InfoNode, size = Infinity): string {
    const { start, end } = section;
    const cut =
      start + size < end ? file.bytes.subarray(start, start + size).lastIndexOf(0x0a) + 1 : end - start;
    return this.decode(file.bytes.subarray(start, start + cut));
  }

  has(name: string): boolean {
    return this.nodesByName.has(name) || this.isLive(this.tags.find(name));
  }

  resolve(name: string): string | undefined {
    // Another spelling must not stand in for a name that has yet to come.
    if (this.has(name) || this.isIncomplete) return name;
    const folded = foldName(name);
    const spelling = closestSpelling(name, this.spellings.get(folded) ?? []);
    return spelling ?? (folded === 'top' ? this.top.name : undefined);
  }

  /** Every node and anchor, also those in missing subfiles. */
  allNames(): string[] {
    const { tags, nodesByName } = this;
    const isOther = (name: string, tag: number): boolean =>
      tags.find(name) === tag && this.isLive(tag) && !nodesByName.has(name);
    return [...nodesByName.keys(), ...tags.names.filter(isOther)];
  }

  /** The node of this name, or the one that holds the anchor. */
  nodeOf(name: string): InfoNode | undefined {
    const known = this.resolve(name);
    return known === undefined
      ? undefined
      : (this.nodesByName.get(known) ?? this.holderOf(this.tags.find(known)));
  }

  /** Like `nodeOf`, with an anchor's line. Throws an error that says why there is no such place. */
  find(name: string): NodeAndLine {
    const known = this.resolve(name);
    const node = this.nodeOf(name);
    if (node && node.name === known) return { node };
    if (node) return { node, line: this.anchorsIn(node).find((anchor) => anchor.name === known)?.line };
    if (this.isIncomplete) throw new InfoError('no-node', this.main.path, `“${name}” has not arrived yet`);
    if (known !== undefined) throw this.faultAt(this.tags.offsetOf(this.tags.find(known)!));
    // Without a tag table, any name might be in the part that is missing.
    if (this.faults.length > 0 && this.tags.names.length === 0) throw this.faults[0];
    throw new InfoError('no-node', this.main.path, `has no node “${name}”`);
  }

  /** Anchors are placed by their distance from the node's tag, which stays right when offsets go stale. */
  anchorsIn(node: InfoNode): Anchor[] {
    const { tags } = this;
    const tag = tags.find(node.name);
    if (tag === undefined || this.nodesByName.get(node.name) !== node) return [];
    const anchors: number[] = [];
    let next = tag + 1;
    while (next < tags.names.length && tags.ownerOf(next) === tag) anchors.push(next++);
    if (anchors.length === 0) return [];

    const distanceOf = (other: number): number => tags.offsetOf(other) - tags.offsetOf(tag);
    const bytes = node.file.bytes.subarray(node.section.separator, node.section.end);
    const lines = linesAtDistances(
      bytes,
      anchors.map(distanceOf),
      next < tags.names.length ? distanceOf(next) : undefined,
    );
    return anchors.map((anchor, index) => ({ name: tags.names[anchor], line: lines[index] }));
  }

  private addNode(file: InfoFile, section: Section): void {
    if (this.nodes.length === LIMITS.nodes) throw tooMany(this.main.path, LIMITS.nodes, 'nodes');
    const node = {
      name: nodeNameIn(this.headerLineOf(file, section)),
      index: this.nodes.length,
      file,
      section,
    };
    this.nodes.push(node);
    if (!this.nodesByName.has(node.name)) this.nodesByName.set(node.name, node);
  }

  private headerLineOf({ bytes }: InfoFile, { firstLine, start, firstLineEnd }: Section): string {
    const isRead = this.encoding.name === 'utf-8' && !firstLine.includes('\ufffd');
    return isRead ? firstLine : this.encoding.decode(bytes.subarray(start, firstLineEnd));
  }

  private decode(bytes: Uint8Array): string {
    const text = this.encoding.decode(bytes);
    return text.includes('\r') ? text.replace(/\r\r?\n/g, '\n') : text;
  }

  private get tags(): TagTable {
    return (this.tagTable ??= new TagTable(this.decode(sectionBytes(this.main, 'tags')), this.main.path));
  }

  private holderOf(tag: number | undefined): InfoNode | undefined {
    if (tag === undefined) return undefined;
    const owner = this.tags.ownerOf(tag);
    if (!this.holders.has(owner)) this.holders.set(owner, this.nodesByName.get(this.tags.names[owner]));
    return this.holders.get(owner);
  }

  /** By folded name, nodes before anchors. */
  private get spellings(): Map<string, string[]> {
    if (!this.cachedSpellings) {
      this.cachedSpellings = new Map();
      for (const name of this.allNames()) {
        const folded = foldName(name);
        const alike = this.cachedSpellings.get(folded);
        if (!alike) this.cachedSpellings.set(folded, [name]);
        else if (alike.length < MOST_SPELLINGS) alike.push(name);
      }
    }
    return this.cachedSpellings;
  }

  /** A stale table may list nodes that are gone. They only count while a subfile is not there. */
  private isLive(tag: number | undefined): boolean {
    const lacksSubfile = this.isIncomplete || this.faults.length > 0;
    return tag !== undefined && (lacksSubfile || this.holderOf(tag) !== undefined);
  }

  private faultAt(offset: number): InfoError {
    const subfile = this.subfiles.findLast((candidate) => candidate.offset <= offset);
    return subfile?.content instanceof InfoError ? subfile.content : this.faults[0];
  }
}
