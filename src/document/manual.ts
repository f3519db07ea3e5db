import { TOP } from '../address/info-uri.ts';
import type { Target } from '../format/names.ts';
import { type InfoNode, NodeTable } from '../format/node-table.ts';
import { Outline } from '../format/outline.ts';
import { readParts } from '../format/read-parts.ts';
import type { Source } from '../format/source.ts';
import { isFootnoteNode } from './blocks/footnotes.ts';
import type { NodeSource } from './context.ts';
import { detectDialect, type Dialect } from './dialect.ts';
import { TITLE_BYTES, titleOf } from './title.ts';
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

/** Opens the manual whose main file is `path`. */
export async function openManual(source: Source, path: string): Promise<Manual> {
  return new Manual(await readParts(source, path));
}

/** An open manual: its nodes with their titles and order, ready to typeset. All is worked out on demand. */
export class Manual extends NodeTable {
  private readonly titles = new Map<InfoNode, string>();
  private cachedOutline?: Outline;
  private cachedDialect?: Dialect;

  get dialect(): Dialect {
    return (this.cachedDialect ??= detectDialect(this));
  }

  get outline(): Outline {
    return (this.cachedOutline ??= new Outline(this));
  }

  get title(): string {
    const title = this.titleOf(this.top);
    return title === this.top.name ? this.name : title;
  }

  titleOf(node: InfoNode): string {
    let title = this.titles.get(node);
    if (title === undefined) {
      // A slice would keep all the text it was cut from alive.
      title = structuredClone(titleOf(this.bareSourceOf(node, TITLE_BYTES)) ?? node.name);
      this.titles.set(node, title);
    }
    return title;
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

  private labelOf(node: InfoNode): NodeLabel {
    return { node: node.name, title: node === this.top ? this.title : this.titleOf(node) };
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
