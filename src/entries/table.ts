import type { Manual } from '../document/manual.ts';
import type { NodeTree } from '../document/tree.ts';
import { append } from '../format/append.ts';
import { foldName } from '../format/names.ts';
import { namesOf } from './entry-names.ts';
import type { Entry, NamedLine, Pause } from './entry.ts';
import type { NamedPlace } from './find-place.ts';
import { pageEntriesOf } from './page-entries.ts';
import { pointersIn } from './pointers.ts';
import { readEntries } from './read-entries.ts';

/** How surely an entry of each kind is the place to read about its name. */
const AUTHORITY = { definition: 0.8, option: 0.6, term: 0.3, index: 0.4, heading: 0.2 };
/** That of an entry which only says "See …", whatever its kind. */
const POINTER_AUTHORITY = 0.45;
/** The manual's index agrees. */
const INDEXED = 0.3;
/** The name is the entry's full one, and not a short form. */
const FIRST_NAME = 0.25;
/** Bounds the work for a name that a file repeats without end. */
const MOST_NAMESAKES = 200;

const tables = new WeakMap<Manual, Promise<EntryTable>>();

/** A manual's table, which is built once. */
export function entryTableOf(manual: Manual, pause: Pause = () => undefined): Promise<EntryTable> {
  if (!tables.has(manual))
    tables.set(
      manual,
      readEntries(manual, pause).then((entries) => EntryTable.build(manual, entries, pause)),
    );
  return tables.get(manual)!;
}

/** All that one manual defines, describes and indexes. */
export class EntryTable {
  readonly manual: Manual;
  /** In file order, which for index entries is that of their index. */
  readonly entries: readonly Entry[];
  private readonly byKey = new Map<string, Entry[]>();
  private readonly byNode = new Map<string, Entry[]>();
  /** For an index entry, the definition, option or term that it was made for. */
  private readonly subjects = new Map<Entry, Entry>();
  private readonly indexed = new Set<Entry>();
  private readonly pointers = new Map<Entry, string>();

  private constructor(manual: Manual, entries: Entry[]) {
    this.manual = manual;
    this.entries = entries;
  }

  static async build(manual: Manual, entries: Entry[], pause: Pause): Promise<EntryTable> {
    const table = new EntryTable(manual, entries);
    for (const entry of entries) append(table.byNode, entry.node, entry);
    for (const inNode of table.byNode.values()) {
      table.addNode(inNode);
      await pause();
    }
    for (const [node, inNode] of table.byNode) {
      table.addPointers(node, inNode);
      await pause();
    }
    // A list that has grown keeps room for a dozen more.
    for (const [key, list] of table.byKey) if (list.length > 1) table.byKey.set(key, list.slice());
    return table;
  }

  /** The entries that have this name, in any letter case. */
  named(name: string): readonly Entry[] {
    return this.byKey.get(foldName(name)) ?? [];
  }

  /** The same, but few enough to compare with each other. */
  namesakesOf(name: string): readonly Entry[] {
    return this.named(name).slice(0, MOST_NAMESAKES);
  }

  /** The definition, option or term that an index entry stands for. Any other entry stands for itself. */
  subjectOf(entry: Entry): Entry {
    return this.subjects.get(entry) ?? entry;
  }

  isIndexed(entry: Entry): boolean {
    return this.indexed.has(entry);
  }

  /** The node that an entry sends the reader to, if its description does nothing else. */
  targetOf(entry: Entry): string | undefined {
    return this.pointers.get(entry);
  }

  /** From 0 to about 1: how surely this is the place to read about the entry's name. */
  authorityOf(entry: Entry): number {
    if (this.pointers.has(entry)) return Math.min(POINTER_AUTHORITY, AUTHORITY[entry.kind]);
    const isPointedTo = (): boolean =>
      this.namesakesOf(entry.label).some((other) => this.pointers.get(other) === entry.node);
    if (entry.kind === 'index' && isPointedTo()) return AUTHORITY.definition;
    return AUTHORITY[entry.kind] + (this.isIndexed(entry) ? INDEXED : 0);
  }

  /** The names in a node for `lineOfName`, without those that the node's tree gives anyway. */
  namesIn(node: string, tree: NodeTree): NamedLine[] {
    const known = new Set(pageEntriesOf(tree).flatMap(namesOf));
    const lines = new Map<string, number>();
    for (const entry of this.byNode.get(node) ?? []) {
      for (const name of namesOf(entry))
        if (!lines.has(name) && !known.has(name)) lines.set(name, this.subjectOf(entry).line);
    }
    return [...lines];
  }

  /** The best place for each spelling of a name. `findPlace` picks among them. */
  placesOf(name: string): NamedPlace[] {
    const key = foldName(name);
    const best = new Map<string, NamedPlace>();
    for (const entry of this.namesakesOf(name)) {
      const subject = this.subjectOf(entry);
      namesOf(entry).forEach((spelling, index) => {
        // The function `open` comes before the method `Path.open`.
        const weight = Math.round(100 * (this.authorityOf(subject) + (index === 0 ? FIRST_NAME : 0)));
        if (foldName(spelling) === key && weight > (best.get(spelling)?.weight ?? -1))
          best.set(spelling, { name: spelling, node: subject.node, weight });
      });
    }
    return [...best.values()];
  }

  allPlaces(): NamedPlace[] {
    return [...this.byKey.keys()].flatMap((key) => this.placesOf(key));
  }

  private addNode(entries: Entry[]): void {
    const inText = new Map<string, Entry[]>();
    let previous: Entry | undefined;
    for (const entry of entries.toSorted((a, b) => Number(a.kind === 'index') - Number(b.kind === 'index'))) {
      const names = namesOf(entry);
      for (const key of new Set(names.map(foldName))) append(this.byKey, key, entry);
      if (entry.kind === 'index')
        this.addSubject(entry, names.map((name) => inText.get(foldName(name))).find(Boolean));
      else if (entry.kind !== 'heading' && !isFurtherSignature(entry, previous))
        for (const name of names) append(inText, foldName(name), entry);
      previous = entry;
    }
  }

  private addPointers(node: string, entries: Entry[]): void {
    const { manual } = this;
    const described = entries.filter(({ kind }) => kind !== 'index' && kind !== 'heading');
    if (described.length === 0) return;
    for (const [entry, { target, isBare }] of pointersIn(manual.text(manual.nodeOf(node)!), described)) {
      const holder = manual.has(target) ? manual.nodeOf(target)?.name : undefined;
      if (holder === undefined || holder === node) continue;
      if (isBare || this.namesakesOf(entry.label).some((other) => other.node === holder))
        this.pointers.set(entry, holder);
    }
  }

  /** An index entry was made for the nearest entry of its name in the text. */
  private addSubject(entry: Entry, namesakes: Entry[] = []): void {
    const distanceTo = ({ line }: Entry): number => Math.abs(line - entry.line);
    const [subject] = namesakes.slice(0, MOST_NAMESAKES).sort((a, b) => distanceTo(a) - distanceTo(b));
    if (!subject) return;
    this.subjects.set(entry, subject);
    this.indexed.add(subject);
  }
}

function isFurtherSignature({ kind, label, category }: Entry, previous: Entry | undefined): boolean {
  return kind === 'definition' && label === previous?.label && category === previous.category;
}
