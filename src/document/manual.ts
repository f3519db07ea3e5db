import { TOP } from '../address/info-uri.ts';
import { detached } from '../format/detached.ts';
import { parseDirPreamble } from '../format/dir.ts';
import type { Target } from '../format/names.ts';
import { type InfoNode, NodeTable } from '../format/node-table.ts';
import { Outline } from '../format/outline.ts';
import { readParts } from '../format/read-parts.ts';
import type { Source } from '../format/source.ts';
import { isFootnoteNode } from './blocks/footnotes.ts';
import type { NodeSource } from './context.ts';
import { detectDialect, type Dialect } from './dialect.ts';
import { manualTitleOf } from './manual-title.ts';
import { splitTitle } from './title-number.ts';
import { TITLE_BYTES, titleOf } from './title.ts';
import type { NodeTree } from './tree.ts';
import { footnoteMarksIn, typeset } from './typeset.ts';

export interface NodeLabel {
  node: string;
  title: string;
}

export interface Pointer extends Target {
  title: string;
}

/** The ways out of a node. */
export interface Navigation {
  /** From the root down to the parent. */
  trail: NodeLabel[];
  /** The pointers in the node's header. */
  next?: Pointer;
  prev?: Pointer;
  up?: Pointer;
  /** The neighbours in reading order. */
  before?: NodeLabel;
  after?: NodeLabel;
  hasChildren: boolean;
}

export interface ContentsEntry extends NodeLabel {
  depth: number;
}

/** What only a manual that was made from Texinfo source knows. */
export interface SourceFacts {
  /** Whether the node's tree comes from the source, and is no guess from the layout of its text. */
  hasTree: (node: InfoNode) => boolean;
  /** Those of the trees, which the Info text need not name. */
  imageSources: string[];
  /** The node or anchor that each of texi2any's ids stands for. An id may spell its name otherwise than Info. */
  names: ReadonlyMap<string, string>;
  /** The id of each node's line in texi2any's table of contents. */
  contentsIds: ReadonlyMap<string, string>;
}

/** Every man page starts with it. */
const MAN_PAGE_HEADING = /^name$/i;
/** On each side of a node. Reading every sibling's heading would delay the first page. */
const SIBLINGS_COMPARED = 10;

/** Opens the manual whose main file is `path`. */
export async function openManual(source: Source, path: string): Promise<Manual> {
  return new Manual(await readParts(source, path));
}

/** An open manual: its nodes with their titles and order, ready to typeset. All is worked out on demand. */
export class Manual extends NodeTable {
  fromSource?: SourceFacts;
  private readonly headings = new Map<InfoNode, string | undefined>();
  private cachedTitle?: string;
  private cachedOutline?: Outline;
  private cachedDialect?: Dialect;

  get dialect(): Dialect {
    return (this.cachedDialect ??= detectDialect(this));
  }

  /** The declared language, or else the one that the text is in. */
  get language(): string | undefined {
    return this.dialect.language;
  }

  get outline(): Outline {
    return (this.cachedOutline ??= new Outline(this));
  }

  get title(): string {
    return (this.cachedTitle ??= manualTitleOf(
      this.name,
      this.headingOf(this.top),
      parseDirPreamble(this.preamble),
    ));
  }

  /** The heading that a node starts with, or its name where that would not tell it from its siblings. */
  titleOf(node: InfoNode): string {
    if (node === this.top) return this.title;
    const heading = this.headingOf(node);
    if (heading === undefined || heading === node.name) return node.name;
    const { number, text } = splitTitle(heading);
    if (MAN_PAGE_HEADING.test(text) && !MAN_PAGE_HEADING.test(node.name))
      return heading.slice(0, -text.length) + node.name;
    return !number && this.nearSiblingsOf(node).some((other) => this.headingOf(other) === heading)
      ? node.name
      : heading;
  }

  treeOf(node: InfoNode): NodeTree {
    return typeset(this.sourceOf(node), this);
  }

  /** The text that search reads. Its lines are those that the node's tree names. */
  shownText(node: InfoNode): string {
    return this.text(node);
  }

  sourceOf(node: InfoNode): NodeSource {
    const source = { ...this.bareSourceOf(node), anchors: this.anchorsIn(node) };
    const ownerName = node.name.replace(/-Footnotes$/, '');
    const owner =
      isFootnoteNode(node.name) && this.nodeOf(node.name) === node ? this.nodeOf(ownerName) : undefined;
    if (owner?.name !== ownerName) return source;
    const marks = footnoteMarksIn(typeset(this.bareSourceOf(owner), this).blocks);
    return { ...source, footnoteMarks: marks.map(({ label, line }) => [label, { node: owner.name, line }]) };
  }

  navigationOf(node: InfoNode): Navigation {
    const { outline } = this;
    const header = this.headerOf(node);
    const [before, after] = [outline.before(node), outline.after(node)].map(
      (other) => other && this.labelOf(other),
    );
    return {
      trail: outline.ancestorsOf(node).map((ancestor) => this.labelOf(ancestor)),
      next: this.pointerTo(header.next),
      prev: this.pointerTo(header.prev),
      up: this.pointerTo(header.up),
      before,
      after,
      hasChildren: outline.hasChildren(node),
    };
  }

  /** Every node in reading order, or one node and those below it. */
  contents(from?: InfoNode): ContentsEntry[] {
    return Array.from(this.outline.walk(from), ({ node, depth }) => ({ ...this.labelOf(node), depth }));
  }

  protected readHeading(node: InfoNode): string | undefined {
    return titleOf(this.bareSourceOf(node, TITLE_BYTES));
  }

  private labelOf(node: InfoNode): NodeLabel {
    return { node: node.name, title: this.titleOf(node) };
  }

  private headingOf(node: InfoNode): string | undefined {
    if (!this.headings.has(node)) {
      const heading = this.readHeading(node);
      this.headings.set(node, heading && detached(heading));
    }
    return this.headings.get(node);
  }

  private nearSiblingsOf(node: InfoNode): InfoNode[] {
    const { outline } = this;
    const position = outline.positionOf(node);
    return outline
      .childrenOf(outline.parentOf(node))
      .slice(Math.max(0, position - SIBLINGS_COMPARED), position + SIBLINGS_COMPARED + 1)
      .filter((other) => other !== node);
  }

  private pointerTo(text: string | undefined): Pointer | undefined {
    if (!text) return undefined;
    const target = this.targetOf(text);
    if (target.manual !== undefined) {
      return { ...target, title: `(${target.manual})${target.node === TOP ? '' : target.node}` };
    }
    const name = this.resolve(target.node);
    const node = name === undefined ? undefined : this.nodeOf(name);
    return name === undefined
      ? undefined
      : { node: name, title: node?.name === name ? this.labelOf(node).title : name };
  }

  private bareSourceOf(node: InfoNode, size?: number): NodeSource {
    return {
      manual: this.name,
      name: node.name,
      text: this.text(node, size),
      anchors: [],
      dialect: this.dialect,
    };
  }
}
