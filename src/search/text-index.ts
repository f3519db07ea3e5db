import type { Manual } from '../document/manual.ts';
import { exactNamesOf } from '../entries/read-entries.ts';
import { MENU_START, parseMenuLine } from '../format/menu.ts';
import { collapseSpace } from '../format/names.ts';
import type { InfoNode } from '../format/node-table.ts';
import { lineEndsOf, searchableTextOf, withBareReferences } from './node-text.ts';
import { TokenCounter, type Vocabulary } from './vocabulary.ts';
import { tokensOf } from './words.ts';

/** A node's words, as the ids of their tokens. */
export interface NodeWords {
  /** Its text in order, without its menu. A line end is `LINE_END`. */
  body: Uint32Array;
  /** Its name and its title. */
  titled: number[];
  /** The place of the node above it. */
  parent?: number;
  /** What menus and the labels of links say about it. */
  described: number[];
  /** The words that lead up to links to it. */
  introduced: number[];
  /** How many links lead to it. */
  links: number;
}

export const LINE_END = 0;

const MENU_ENTRY = /^\* .*(?:\n[ \t]+\S.*){0,10}/gm;
const LEAD_IN_CHARACTERS = 120;
/** More than these say nothing new about a node. */
const MOST_LEAD_INS = 30;

/** Every word of a manual. It is read a node at a time, by whichever search needs it. */
export class TextIndex {
  /** In file order. */
  readonly nodes: NodeWords[];
  private readonly manual: Manual;
  private readonly tokens = new TokenCounter();
  private finished?: Vocabulary;
  private read = 0;

  constructor(manual: Manual) {
    this.manual = manual;
    const body = new Uint32Array();
    this.nodes = manual.nodes.map((node) => ({
      body,
      parent: manual.outline.parentOf(node)?.index,
      titled: [],
      described: [],
      introduced: [],
      links: 0,
    }));
  }

  /** From 0 to 1. */
  get progress(): number {
    return this.read / this.nodes.length;
  }

  /** Only for when all is read. */
  get vocabulary(): Vocabulary {
    return (this.finished ??= this.tokens.finish());
  }

  readNextNode(): void {
    const node = this.manual.nodes[this.read++];
    const text = this.withoutMenu(searchableTextOf(this.manual, node));
    const body = withBareReferences(text, (label, name, at) => {
      const target = this.nodeNamed(collapseSpace(name.replaceAll('\x7f', '')));
      if (!target || target === node) return;
      if (label !== name) this.describe(target, label);
      const words = this.nodes[target.index];
      if (++words.links <= MOST_LEAD_INS) words.introduced.push(...this.idsOf(leadInOf(text, at)));
    });
    this.nodes[node.index].titled = [...this.idsOf(`${node.name} ${this.manual.titleOf(node)}`)];
    this.nodes[node.index].body = this.idsOf(body);
  }

  /** A menu's entries describe other nodes, and are counted for those. */
  private withoutMenu(text: string): string {
    const start = text.search(new RegExp(MENU_START, 'im'));
    if (start < 0) return text;
    const menu = text.slice(start).replace(MENU_ENTRY, (lines) => {
      const entry = parseMenuLine(lines.replaceAll('\n', '  '), exactNamesOf(this.manual));
      const target = entry && entry.target.manual === undefined && this.nodeNamed(entry.target.node);
      if (target)
        this.describe(target, `${entry.label === target.name ? '' : entry.label} ${entry.description}`);
      return target || MENU_START.test(lines) ? lineEndsOf(lines) : lines;
    });
    return text.slice(0, start) + menu;
  }

  /** Looking for other spellings of a name takes much memory, and few links need it. */
  private nodeNamed(name: string): InfoNode | undefined {
    return this.manual.has(name) ? this.manual.nodeOf(name) : undefined;
  }

  private describe(target: InfoNode, text: string): void {
    for (const id of this.idsOf(text)) this.nodes[target.index].described.push(id);
  }

  private idsOf(text: string): Uint32Array {
    const tokens = tokensOf(text);
    const ids = new Uint32Array(tokens.length);
    for (let at = 0; at < ids.length; at++)
      ids[at] = tokens[at] === '\n' ? LINE_END : this.tokens.idOf(tokens[at]);
    return ids;
  }
}

function leadInOf(text: string, at: number): string {
  return text
    .slice(Math.max(0, at - LEAD_IN_CHARACTERS), at)
    .split('\n\n')
    .at(-1)!
    .replace(/^\S*/, '');
}
