// What one node holds, read from its tree.
import type { Block, Inline, NodeTree, Signature } from '../document/tree.ts';
import { allBlocksIn, plainText } from '../document/walk.ts';
import { foldName } from '../format/names.ts';
import { definitionOf, namesOf, termOf } from './entry-names.ts';
import type { Entry, NamedLine } from './entry.ts';

export interface PageEntry extends Omit<Entry, 'node'> {
  /** The name for `?at=`, which no other entry of the node has: a repeat ends in `~2`, `~3`. */
  at: string;
  /** Where its description ends. */
  lastLine: number;
  /** How many descriptions it stands inside. */
  depth: number;
  /** It shares its description with the entry before it, as `--all` does with `-a`. */
  isAlternative: boolean;
  /** A heading's, from 1 for a chapter to 4. */
  rank?: number;
}

/** A heading, or the terms or signatures that share a description. */
interface Group {
  heads: (Inline[] | Signature)[];
  lastLine: number;
  rank?: number;
}

const REPEAT = /~\d+$/;

const ofTree = new WeakMap<NodeTree, PageEntry[]>();

/** A node's headings, definitions, options and terms in order, without its title. */
export function pageEntriesOf(tree: NodeTree): PageEntry[] {
  if (!ofTree.has(tree)) ofTree.set(tree, readPageEntries(tree));
  return ofTree.get(tree)!;
}

function readPageEntries(tree: NodeTree): PageEntry[] {
  const entries: PageEntry[] = [];
  const counts = new Map<string, number>();
  let outer: PageEntry[] = [];
  for (const { heads, lastLine, rank } of groupsOf(tree.blocks.slice(tree.title === undefined ? 0 : 1))) {
    outer = outer.filter((entry) => entry.lastLine >= lineOfHead(heads[0]));
    const first = entries.length;
    for (const head of heads) {
      const entry = entryOf(head, rank, outer.at(-1));
      const [name] = namesOf(entry);
      if (!name) continue;
      const count = (counts.get(name) ?? 0) + 1;
      counts.set(name, count);
      entries.push({
        ...entry,
        ...(rank && { rank }),
        at: count > 1 ? `${name}~${count}` : name,
        line: lineOfHead(head),
        lastLine,
        depth: outer.length,
        isAlternative: entries.length > first,
      });
    }
    if (entries.length > first) outer.push(entries[first]);
  }
  return entries;
}

/** The `line` of the entry that a heading's content, a term or a signature gives. */
export function lineOfHead(head: Inline[] | Signature): number {
  for (const inline of Array.isArray(head) ? head : [...head.category, ...head.prefix, ...head.name]) {
    const line = 'children' in inline ? lineOfHead(inline.children) : 'line' in inline && inline.line;
    if (line) return line;
  }
  return 0;
}

/**
 * Where `?at=NAME` leads in a node. What the page shows comes before `others`, the table's names for the
 * node, and an exact spelling before a like one.
 */
export function lineOfName(name: string, tree: NodeTree, others: NamedLine[] = []): number | undefined {
  const entries = pageEntriesOf(tree);
  const names = [
    ...entries.map(({ at, line }): NamedLine => [at, line]),
    ...entries.flatMap((entry) => namesOf(entry).map((other): NamedLine => [other, entry.line])),
    ...others,
  ];
  const bare = name.replace(REPEAT, '');
  const spellings = [name, bare, ...namesOf(termOf(bare))];
  for (const spell of [(text: string) => text, foldName]) {
    for (const wanted of spellings.map(spell)) {
      const found = names.find(([known]) => spell(known) === wanted);
      if (found) return found[1];
    }
  }
  return undefined;
}

function groupsOf(blocks: Block[]): Group[] {
  const groups = allBlocksIn(blocks).flatMap((block): Group[] => {
    if (block.type === 'heading') return [{ heads: [block.content], lastLine: block.line, rank: block.rank }];
    if (block.type === 'definition') return [{ heads: block.signatures, lastLine: block.lastLine }];
    if (block.type !== 'terms') return [];
    return block.items.map(({ terms, blocks }) => ({
      heads: terms,
      lastLine: blocks.at(-1)?.lastLine ?? lineOfHead(terms.at(-1) ?? []),
    }));
  });
  return groups
    .filter(({ heads }) => heads.length > 0)
    .sort((a, b) => lineOfHead(a.heads[0]) - lineOfHead(b.heads[0]));
}

function entryOf(head: Inline[] | Signature, rank?: number, outer?: PageEntry): Omit<Entry, 'node' | 'line'> {
  if (Array.isArray(head))
    return rank ? { kind: 'heading', label: plainText(head).trim() } : termOf(asWritten(head).trim());
  const [category, name, rest] = [head.category, head.name, head.rest].map(asWritten);
  return definitionOf({ category, name, rest }, outer);
}

/** With keys in their brackets, which tell `C-x <RET>` from a command and its argument. */
function asWritten(inlines: Inline[]): string {
  const texts = inlines.map((inline) => {
    if (inline.type === 'key') return `<${plainText(inline.children)}>`;
    return 'children' in inline ? asWritten(inline.children) : plainText([inline]);
  });
  return texts.join('').replace(/\s+/g, ' ');
}
