import { withoutRepeatNumber } from '../document/blocks/index-menu.ts';
import type { Manual } from '../document/manual.ts';
import { splitTitle } from '../document/title-number.ts';
import type { InfoNode } from '../format/node-table.ts';
import { entriesIn, isIndexNode } from '../format/menu.ts';
import { printable } from '../format/printable.ts';
import { definitionsIn } from './definitions.ts';
import { phrasePattern, sketchOf } from './fold.ts';
import { type NameEntry, NameList } from './names.ts';
import { type NameHit, type Range, rangesOf, RANK, type TextHit } from './results.ts';
import { hitsOf, searchableText } from './text.ts';

/** Runs a reader's regular expression somewhere that can be stopped. */
export type Matcher = (texts: string[]) => Promise<Range[][]>;

/** Called often during long work. It lets other work run when that is due. */
export type Pause = () => Promise<void> | undefined;

const BATCH_CHARACTERS = 300_000;

/** What is needed to search one manual. */
export class ManualIndex {
  /** Index entries and definitions. */
  readonly terms = new NameList();
  private readonly manual: Manual;
  private readonly nodes = new NameList();
  private readonly sketches = new Map<InfoNode, string>();

  private constructor(manual: Manual) {
    this.manual = manual;
  }

  static async build(manual: Manual, pause: Pause): Promise<ManualIndex> {
    const index = new ManualIndex(manual);
    for (const node of manual.nodes) {
      const text = manual.text(node);
      index.addNode(node);
      if (isIndexNode(node.name, text)) index.addIndexEntries(text);
      else index.sketches.set(node, sketchOf(searchableText(text)));
      // A slice would keep the node's whole text alive.
      for (const definition of structuredClone([...definitionsIn(node.name, text)]))
        index.terms.add(definition);
      await pause();
    }
    return index;
  }

  findNodes(query: string, limit: number): NameHit[] {
    const hits = this.nodes.find(query, limit);
    const name = query.trim();
    const holder = this.manual.has(name) ? this.manual.nodeOf(name) : undefined;
    const isAnchor = holder !== undefined && holder.name !== name && !/^[0-9a-f]{1,5}$/.test(name);
    return isAnchor
      ? [{ kind: 'node', label: name, node: name, note: holder.name, rank: RANK.exactInAnyCase }, ...hits]
      : hits;
  }

  /** Hits in file order, a node at a time. */
  *findPhrase(phrase: string): Generator<TextHit[]> {
    const sketch = sketchOf(phrase);
    const pattern = phrasePattern(phrase);
    for (const [node, candidate] of this.sketches) {
      if (!candidate.includes(sketch)) continue;
      const text = searchableText(this.manual.text(node));
      yield this.hits(node, text, rangesOf(pattern, text));
    }
  }

  async *findMatches(match: Matcher): AsyncGenerator<TextHit[]> {
    const nodes = [...this.sketches.keys()];
    for (let start = 0; start < nodes.length;) {
      const texts: string[] = [];
      for (
        let size = 0;
        size < BATCH_CHARACTERS && start + texts.length < nodes.length;
        size += texts.at(-1)!.length
      ) {
        texts.push(searchableText(this.manual.text(nodes[start + texts.length])));
      }
      const ranges = await match(texts);
      yield texts.flatMap((text, index) => this.hits(nodes[start + index], text, ranges[index]));
      start += texts.length;
    }
  }

  private hits(node: InfoNode, text: string, ranges: Range[]): TextHit[] {
    return ranges.length === 0
      ? []
      : hitsOf(text, ranges, { name: node.name, title: this.manual.titleOf(node) });
  }

  private addNode(node: InfoNode): void {
    const title = splitTitle(this.manual.titleOf(node)).text;
    const entry: NameEntry = {
      kind: 'node',
      label: title,
      node: node.name,
      ...(title !== node.name && { note: node.name }),
    };
    this.nodes.add(entry);
    if (entry.note) this.nodes.add(entry, node.name);
  }

  private addIndexEntries(text: string): void {
    const { manual } = this;
    for (const { label, target } of entriesIn(text, manual, true)) {
      const name = target.manual === undefined ? manual.resolve(target.node) : undefined;
      if (name === undefined) continue;
      // The node's own copy of its name costs no memory.
      const node = manual.nodeOf(name)?.name === name ? manual.nodeOf(name)!.name : name;
      this.terms.add({
        kind: 'index',
        label: printable(withoutRepeatNumber(label)),
        node,
        line: target.line,
      });
    }
  }
}
