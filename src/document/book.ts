import { TOP } from '../address/info-uri.ts';
import type { InfoNode, Manual } from '../format/manual.ts';
import type { Target } from '../format/names.ts';
import { Outline } from '../format/outline.ts';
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

/** A manual as a reader meets it: with titles, an order, and nodes ready to typeset. All is worked out on demand. */
export class Book {
  readonly manual: Manual;
  readonly dialect: Dialect;
  private readonly titles = new Map<InfoNode, string>();
  private cachedOutline?: Outline;

  constructor(manual: Manual) {
    this.manual = manual;
    this.dialect = detectDialect(manual);
  }

  get outline(): Outline {
    return (this.cachedOutline ??= new Outline(this.manual));
  }

  get title(): string {
    const title = this.titleOf(this.manual.top);
    return title === this.manual.top.name ? this.manual.name : title;
  }

  titleOf(node: InfoNode): string {
    let title = this.titles.get(node);
    if (title === undefined) {
      title = titleOf(this.bareSourceOf(node, TITLE_BYTES)) ?? node.name;
      // A slice would keep all the text it was cut from alive.
      this.titles.set(node, structuredClone(title));
    }
    return title;
  }

  sourceOf(node: InfoNode): NodeSource {
    const source = { ...this.bareSourceOf(node), anchors: this.manual.anchorsIn(node) };
    const ownerName = node.name.replace(/-Footnotes$/, '');
    const owner =
      isFootnoteNode(node.name) && this.manual.nodeOf(node.name) === node
        ? this.manual.nodeOf(ownerName)
        : undefined;
    if (owner?.name !== ownerName) return source;
    const marks = footnoteMarksIn(typeset(this.bareSourceOf(owner), this.manual).blocks);
    return { ...source, footnoteMarks: marks.map(({ label, line }) => [label, { node: owner.name, line }]) };
  }

  navigationOf(node: InfoNode): Navigation {
    const { outline } = this;
    const header = this.manual.headerOf(node);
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
    return { node: node.name, title: node === this.manual.top ? this.title : this.titleOf(node) };
  }

  private pointerTo(text: string | undefined): Pointer | undefined {
    if (!text) return undefined;
    const target = this.manual.targetOf(text);
    if (target.manual !== undefined) {
      return { ...target, title: `(${target.manual})${target.node === TOP ? '' : target.node}` };
    }
    const name = this.manual.resolve(target.node);
    const node = name === undefined ? undefined : this.manual.nodeOf(name);
    return name === undefined
      ? undefined
      : { node: name, title: node?.name === name ? this.labelOf(node).title : name };
  }

  private bareSourceOf(node: InfoNode, size?: number): NodeSource {
    return {
      manual: this.manual.name,
      name: node.name,
      text: this.manual.text(node, size),
      anchors: [],
      dialect: this.dialect,
    };
  }
}
