import { entryId, lineId } from '../../address/page-fragment.ts';
import { entryFragment, pageFragment } from '../../address/page-name.ts';
import { withoutRepeatNumber } from '../../document/blocks/index-menu.ts';
import type { Manual } from '../../document/manual.ts';
import { splitTitle } from '../../document/title-number.ts';
import type { NodeTree } from '../../document/tree.ts';
import { plainText, signaturesIn } from '../../document/walk.ts';
import { lineOfHead } from '../../entries/page-entries.ts';
import { namesOf } from '../../entries/entry-names.ts';
import { append } from '../../format/append.ts';
import { entriesIn, isIndexNode } from '../../format/menu.ts';
import type { Target } from '../../format/names.ts';
import type { InfoNode } from '../../format/node-table.ts';
import type { FinishedNode } from '../../library/reader.ts';
import { transliterate } from './transliterate.ts';

/** A comma may or may not separate subentries, so each doubles the ids. Beyond this many, only two are made. */
const MOST_COMMAS = 3;
/** The line of an entry that gives none, as in files before Texinfo 4.7. */
const WHOLE_NODE = 1;

interface Term {
  term: string;
  line: number;
}

/** The ids in a manual's HTML: those that texi2any gives, so that old links land, and those of entries and indexed lines. */
export class Fragments {
  private readonly manual: Manual;
  private readonly reserved: string[];
  private readonly entries = new Map<InfoNode, Term[]>();
  private readonly titleIds = new Map<InfoNode, string>();
  private readonly taken: Set<string>;
  private readonly repeats = new Map<string, number>();

  /** `reserved` are the ids that the surrounding layout uses. */
  constructor(manual: Manual, reserved: string[] = []) {
    this.manual = manual;
    this.reserved = reserved;
    this.taken = new Set([...reserved, ...manual.allNames().map(pageFragment)]);
    for (const node of manual.nodes) this.titleIds.set(node, this.claimHeading(manual.titleOf(node)));
    for (const node of manual.nodes) if (!manual.fromSource?.hasTree(node)) this.readIndex(node);
  }

  ofName(name: string): string {
    const id = pageFragment(name);
    // The prefix that texi2any puts before a digit is dropped again when the id is read.
    return this.reserved.includes(id) ? `g_t${id}` : id;
  }

  /** The fragment for a link's target. Undefined for the start of a node. */
  ofTarget({ node: name, line, at }: Target, node: InfoNode, namespace?: string): string | undefined {
    if (at) return entryId(at, namespace);
    if (line) return lineId(line, namespace);
    const spelling = this.manual.resolve(name)!;
    return spelling === node.name ? undefined : this.ofName(spelling);
  }

  /** The id of a node's line in texi2any's table of contents. Call it once for each node. */
  ofContentsLine(node: InfoNode): string {
    const exact = this.manual.fromSource?.contentsIds.get(node.name);
    return this.claim(exact ?? `toc-${this.titleIds.get(node)!.replace(/^g_t/, '')}`);
  }

  /** A node's ids by line. Duplicates are numbered, so call it once for each node, in file order. */
  inNode(
    node: InfoNode,
    { anchors, tree, entries: onPage, indexNames = [] }: FinishedNode,
    namespace?: string,
  ): Map<number, string[]> {
    const ids = new Map<number, string[]>();
    const add = (line: number, id: string): void => append(ids, line, id);
    for (const { name, line } of anchors) add(line, this.ofName(name));
    // A link may name an entry in any of its spellings. Where two entries share one, the first has it.
    const named = [
      ...onPage.map(({ at, line }) => [at, line] as const),
      ...onPage.flatMap((entry) => namesOf(entry).map((name) => [name, entry.line] as const)),
      ...indexNames,
    ];
    for (const [name, line] of new Map(named.toReversed())) add(line, entryId(name, namespace));
    for (const { line } of this.entries.get(node) ?? []) add(line, lineId(line, namespace));
    for (const [line] of tree.ids ?? []) add(line, lineId(line, namespace));
    const own = this.ofName(node.name);
    for (const [line, id] of tree.ids ?? this.recoveredIds(node, tree)) {
      // On Top's page, a heading's id would shadow `MANUAL/#name`, which the app has to resolve.
      const isInTheWay =
        node === this.manual.top &&
        tree.blocks.some((block) => block.type === 'heading' && block.line === line) &&
        !id.startsWith('index-');
      if (id !== own && !this.reserved.includes(id) && !isInTheWay) add(line, id);
    }
    return ids;
  }

  /** Reconstructs texi2any's ids for headings, index entries and definitions from the Info text. */
  private recoveredIds(node: InfoNode, tree: NodeTree): [line: number, id: string][] {
    const ids: [number, string][] = [];
    tree.blocks.forEach((block, index) => {
      if (block.type !== 'heading') return;
      ids.push([
        block.line,
        index === 0 ? this.titleIds.get(node)! : this.claimHeading(plainText(block.content)),
      ]);
    });
    const entries = this.entries.get(node) ?? [];
    // A definition has its id even if its index is not printed.
    const indexed = new Set(entries.map(({ term, line }) => `${line} ${term}`));
    const unindexed = definitionsIn(tree).filter(
      ({ term, line }) => !indexed.has(`${line} ${term}`) && !indexed.has(`${WHOLE_NODE} ${term}`),
    );
    for (const { term, line } of [...entries, ...unindexed].sort((a, b) => a.line - b.line))
      for (const text of readingsOf(term)) ids.push([line, this.claim(entryFragment(transliterate(text)))]);
    return ids;
  }

  private claimHeading(title: string): string {
    return this.claim(pageFragment(transliterate(splitTitle(title).text)));
  }

  private claim(base: string): string {
    let repeat = this.repeats.get(base) ?? 0;
    while (this.taken.has(repeat ? `${base}-${repeat}` : base)) repeat++;
    this.repeats.set(base, repeat);
    const id = repeat ? `${base}-${repeat}` : base;
    this.taken.add(id);
    return id;
  }

  private readIndex(node: InfoNode): void {
    const { manual } = this;
    const text = manual.text(node);
    for (const { label, target } of isIndexNode(node.name, text) ? entriesIn(text, manual, true) : []) {
      const holder = target.manual === undefined ? manual.nodeOf(target.node) : undefined;
      if (!holder) continue;
      append(this.entries, holder, { term: withoutRepeatNumber(label), line: target.line ?? WHOLE_NODE });
    }
  }
}

/** Info writes `, ` both for a comma and between subentries, where the id has only a space. */
function readingsOf(term: string): string[] {
  const [first, ...rest] = term.split(', ');
  if (rest.length > MOST_COMMAS) return [term, term.replaceAll(', ', ' ')];
  return rest.reduce(
    (starts, part) => starts.flatMap((start) => [`${start}, ${part}`, `${start} ${part}`]),
    [first],
  );
}

function definitionsIn({ blocks }: NodeTree): Term[] {
  return signaturesIn(blocks).map((signature) => ({
    term: plainText(signature.name),
    line: lineOfHead(signature),
  }));
}
