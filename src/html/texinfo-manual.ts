import { isFootnoteNode } from '../document/blocks/footnotes.ts';
import { Manual } from '../document/manual.ts';
import type { Block, MenuEntry, NodeTree } from '../document/tree.ts';
import { plainText } from '../document/walk.ts';
import type { ImageDirective } from '../format/directives.ts';
import type { Target } from '../format/names.ts';
import type { Anchor, InfoNode } from '../format/node-table.ts';
import type { ManualParts } from '../format/read-parts.ts';
import { Draft, type Surroundings } from './draft.ts';
import { proseOf } from './inlines.ts';
import { parseMarkup } from './markup.ts';
import { holdersOfIds, type Page } from './pages.ts';
import { readPage, type ReadPage } from './read-page.ts';

/** texi2any's HTML of a manual, as plain data. */
export interface HtmlEdition {
  title?: string;
  /** By the name of the node. A node that only Info has is not here. */
  pages: Map<string, Page>;
  /** The node or anchor that each id stands for. */
  names: Map<string, string>;
  /** The anchors that Info lacks, each with its node. */
  ownAnchors: Map<string, string>;
  /** By the name of the node. */
  contentsIds: Map<string, string>;
  /** By the `src` in the HTML. */
  images: Map<string, ImageDirective>;
  /** The pages that were read, by name. Another manual or thread that is given this edition need not read them again. */
  cache: Map<string, CachedPage>;
}

interface CachedPage extends ReadPage {
  /** The targets in its tree that still lack the line of their id, which is on another page. */
  unplaced: [Target, id: string][];
}

const TITLE = /<(h\d) class="(?!part|settitle|\w*contents)[^>]*>([^]*?)<\/\1>/;

/** A manual made from Texinfo source. Info gives its names, order and lines, and HTML its trees. */
export class TexinfoManual extends Manual {
  private readonly html: HtmlEdition;
  private readonly surroundings: Surroundings;
  private pageNames?: Map<string, string>;
  private idsByName?: Map<string, string>;

  constructor(parts: ManualParts, html: HtmlEdition) {
    super(parts);
    this.html = html;
    this.fromSource = {
      hasTree: ({ name }) => html.pages.has(name),
      imageSources: Array.from(html.images.values(), ({ src }) => src).filter(Boolean),
      names: html.names,
      contentsIds: html.contentsIds,
    };
    this.surroundings = {
      images: html.images,
      targetOfId: (id) => (html.names.has(id) ? { node: html.names.get(id)! } : undefined),
      checkTarget: (target) => {
        if (target.manual !== undefined && target.manual !== this.name) return { target };
        const node = this.resolve(target.node);
        return node === undefined ? { target: { node: target.node }, isBroken: true } : { target: { node } };
      },
    };
  }

  override get title(): string {
    return this.html.title ?? super.title;
  }

  override treeOf(node: InfoNode): NodeTree {
    const page = this.pageOf(node);
    if (!page) return super.treeOf(node);
    for (const [target, id] of page.unplaced.splice(0))
      target.line = this.pageOf(this.nodeOf(target.node)!)!.ids.get(id);
    const ids = Array.from(page.ids, ([id, line]): [number, string] => [line, id]);
    return { ...page.tree, blocks: this.withMenu(node, page.tree.blocks), ids };
  }

  override shownText(node: InfoNode): string {
    const lines = this.pageOf(node)?.lines;
    if (!lines) return super.shownText(node);
    const [header] = this.text(node).split('\n', 1);
    return [header, ...Array.from(lines.slice(2), (line) => line?.replace(/^ (?! )|\s+$/g, ''))].join('\n');
  }

  override has(name: string): boolean {
    return super.has(name) || this.html.ownAnchors.has(name);
  }

  override allNames(): string[] {
    return [...new Set([...super.allNames(), ...this.html.ownAnchors.keys()])];
  }

  override nodeOf(name: string): InfoNode | undefined {
    return super.nodeOf(this.html.ownAnchors.get(this.resolve(name) ?? name) ?? name);
  }

  override anchorsIn(node: InfoNode): Anchor[] {
    const own = [...this.html.ownAnchors].filter(([, holder]) => holder === node.name);
    this.idsByName ??= new Map(Array.from(this.html.names, ([id, name]) => [name, id]));
    return [...super.anchorsIn(node), ...own.map(([name]) => ({ name, line: 1 }))].map(({ name, line }) => {
      const id = this.idsByName!.get(name);
      return { name, line: (id && this.pageOf(node)?.ids.get(id)) || line };
    });
  }

  /** Info may number the sections otherwise, so a node that only Info has goes by its name. */
  protected override readHeading(node: InfoNode): string | undefined {
    const page = this.html.pages.get(node.name);
    if (!page) return node === this.top ? super.readHeading(node) : undefined;
    const heading = TITLE.exec(page.html)?.[2].replace(/<a [^>]*href="#FOOT.*?<\/a>/g, '') ?? '';
    return plainText(proseOf(parseMarkup(heading), new Draft(this.surroundings))) || undefined;
  }

  private pageOf(node: InfoNode): CachedPage | undefined {
    const { pages, cache } = this.html;
    const page = pages.get(node.name);
    if (!page || cache.has(node.name)) return cache.get(node.name);
    const unplaced: [Target, string][] = [];
    const targetOfId = (id: string): Target | undefined => {
      const named = this.surroundings.targetOfId(id);
      const holder = (this.pageNames ??= holdersOfIds(pages)).get(id);
      if (named || holder === undefined) return named;
      unplaced.push([{ node: holder }, id]);
      return unplaced.at(-1)![0];
    };
    const read = readPage(node.name, page, this.text(node), { ...this.surroundings, targetOfId });
    return cache.set(node.name, { ...read, unplaced }).get(node.name);
  }

  /** Where the source has no menu for HTML, texi2any would list the sections below. */
  private withMenu(node: InfoNode, blocks: Block[]): Block[] {
    const children = this.outline.childrenOf(node).filter(({ name }) => !isFootnoteNode(name));
    if (children.length === 0 || this.html.pages.get(node.name)!.html.includes('<table class="menu"'))
      return blocks;
    const end = blocks.at(-1)?.type === 'footnotes' ? blocks.length - 1 : blocks.length;
    const line = blocks[end - 1]?.lastLine ?? 1;
    const span = { line: line + 1, lastLine: line + 1 };
    const items = children.map((child): MenuEntry => {
      const label = { type: 'text' as const, text: this.titleOf(child), line: span.line };
      return {
        type: 'entry',
        link: { type: 'link', target: { node: child.name }, children: [label] },
        description: [],
        ...span,
      };
    });
    return [...blocks.slice(0, end), { type: 'menu', items, ...span }, ...blocks.slice(end)];
  }
}
