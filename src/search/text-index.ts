import type { Manual } from '../document/manual.ts';
import { exactNamesOf } from '../entries/read-entries.ts';
import { MENU_START, parseMenuLine } from '../format/menu.ts';
import { collapseSpace } from '../format/names.ts';
import type { InfoNode } from '../format/node-table.ts';
import { lineEndsOf, searchableTextOf, withBareReferences } from './node-text.ts';
import { TokenLists } from './token-lists.ts';
import { TokenCounter, type Vocabulary } from './vocabulary.ts';
import { tokensOf } from './words.ts';

/** The tokens that say something about a node. */
interface Fields<Tokens> {
  /** Its text in order, without its menu. A line end is `LINE_END`. */
  body: Tokens;
  /** Its name and its title. */
  titled: Tokens;
  /** What menus and the labels of links say about it. */
  described: Tokens;
  /** What leads up to links to it. */
  introduced: Tokens;
}

/** A manual's words, with a list for each node in file order. */
export interface Words extends Fields<TokenLists> {
  vocabulary: Vocabulary;
}

export const LINE_END = 0;

const MENU_ENTRY = /^\* .*(?:\n[ \t]+\S.*){0,10}/gm;
const LEAD_IN_CHARACTERS = 120;
/** More than these say nothing new about a node. */
const MOST_LEAD_INS = 30;

/** Every word of a manual. It is read a node at a time, by whichever search needs it. */
export class TextIndex {
  /** In file order: the place of the node above, and how many links lead there. */
  readonly nodes: { parent?: number; links: number }[];
  private readonly manual: Manual;
  private readonly tokens = new TokenCounter();
  private readonly drafts: Fields<number[]>[];
  private finished?: Words;
  private read = 0;

  constructor(manual: Manual) {
    this.manual = manual;
    this.nodes = manual.nodes.map((node) => ({ parent: manual.outline.parentOf(node)?.index, links: 0 }));
    this.drafts = manual.nodes.map(() => ({ body: [], titled: [], described: [], introduced: [] }));
  }

  /** From 0 to 1. */
  get progress(): number {
    return this.read / this.nodes.length;
  }

  /** Only for when all is read. */
  get words(): Words {
    if (!this.finished) {
      const drafts = this.drafts.splice(0);
      const listsOf = (field: keyof Fields<unknown>): TokenLists =>
        new TokenLists(drafts.map((draft) => draft[field]));
      this.finished = {
        body: listsOf('body'),
        titled: listsOf('titled'),
        described: listsOf('described'),
        introduced: listsOf('introduced'),
        vocabulary: this.tokens.finish(),
      };
    }
    return this.finished;
  }

  readNextNode(): void {
    const node = this.manual.nodes[this.read++];
    const text = this.withoutMenu(searchableTextOf(this.manual, node));
    const body = withBareReferences(text, (label, name, at) => {
      const target = this.nodeNamed(collapseSpace(name.replaceAll('\x7f', '')));
      if (!target || target === node) return;
      if (label !== name) this.add(target, 'described', label);
      if (++this.nodes[target.index].links <= MOST_LEAD_INS)
        this.add(target, 'introduced', leadInOf(text, at));
    });
    this.add(node, 'titled', `${node.name} ${this.manual.titleOf(node)}`);
    this.add(node, 'body', body);
  }

  /** A menu's entries describe other nodes, and are counted for those. */
  private withoutMenu(text: string): string {
    const start = text.search(new RegExp(MENU_START, 'im'));
    if (start < 0) return text;
    const menu = text.slice(start).replace(MENU_ENTRY, (lines) => {
      const entry = parseMenuLine(lines.replaceAll('\n', '  '), exactNamesOf(this.manual));
      const target = entry && entry.target.manual === undefined && this.nodeNamed(entry.target.node);
      if (target)
        this.add(
          target,
          'described',
          `${entry.label === target.name ? '' : entry.label} ${entry.description}`,
        );
      return target || MENU_START.test(lines) ? lineEndsOf(lines) : lines;
    });
    return text.slice(0, start) + menu;
  }

  /** Looking for other spellings of a name takes much memory, and few links need it. */
  private nodeNamed(name: string): InfoNode | undefined {
    return this.manual.has(name) ? this.manual.nodeOf(name) : undefined;
  }

  private add(node: InfoNode, field: keyof Fields<unknown>, text: string): void {
    const ids = this.drafts[node.index][field];
    for (const token of tokensOf(text)) ids.push(token === '\n' ? LINE_END : this.tokens.idOf(token));
  }
}

function leadInOf(text: string, at: number): string {
  return text
    .slice(Math.max(0, at - LEAD_IN_CHARACTERS), at)
    .split('\n\n')
    .at(-1)!
    .replace(/^\S*/, '');
}
