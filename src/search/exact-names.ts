// Tells what a query names outright, and how surely that is the place to read about it.
import { keyOf, namesOf, termOf } from '../entries/entry-names.ts';
import type { Entry } from '../entries/entry.ts';
import { looseSpellingOf } from '../entries/page-entries.ts';
import { append, type EntryTable } from '../entries/table.ts';
import type { Term } from './query.ts';
import type { Likenesses } from './term-matches.ts';
import { tokensOf } from './words.ts';

/** A node as the look-up of names knows it. */
export interface NamedNode {
  name: string;
  /** Without its number. */
  title: string;
  /** The place in the list of the node above it. */
  parent?: number;
}

/** What makes one exact match surer than another, besides its entry's authority. */
const EXACTNESS = { any: 0.6, sameCase: 0.4, unshortened: 0.6, firstName: 0.15, inCommand: 0.5 };
const TITLE_AUTHORITY = 0.85;
/** For `with temp buffer`, which may mean `with-temp-buffer` or just those words. */
const SPACED = 0.2;

export class ExactNames {
  private readonly nodes: NamedNode[];
  private readonly table: EntryTable;
  private readonly places: ReadonlyMap<string, number>;
  /** By node: the name that it is about, or else its title. */
  private readonly subjects: string[] = [];
  private readonly titles = new Map<string, number[]>();

  /** `places` gives each node's place in `nodes`. */
  constructor(nodes: NamedNode[], table: EntryTable, places: ReadonlyMap<string, number>) {
    this.nodes = nodes;
    this.table = table;
    this.places = places;
  }

  addNode(place: number): void {
    const names = namesOfNode(this.nodes[place]);
    this.subjects[place] = names[0];
    for (const key of new Set(names.map(keyOf))) append(this.titles, key, place);
  }

  /** The entries, and by their places the nodes, that the query names. `contextOf` gives the terms in and above a node's title. */
  match(text: string, terms: Term[], contextOf: (node: number) => Likenesses): Map<Entry | number, number> {
    const joined = text.includes(' ')
      ? [...'-_.'].flatMap((sign) => this.entriesNamed(text.replaceAll(' ', sign)))
      : [];
    return new Map<Entry | number, number>([
      ...joined
        .filter(([{ kind }]) => kind === 'definition')
        .map(([entry, exactness]) => [entry, SPACED * exactness] as const),
      ...this.entriesNamed(text),
      ...this.nodesNamed(text),
      ...this.optionsOfCommand(text, terms, contextOf),
    ]);
  }

  /** For a name that is still being typed. It grows as the name is completed. */
  begun(text: string, node: number, entry?: Entry): number {
    const label = entry?.label ?? this.subjects[node];
    if (label.slice(0, text.length).toLowerCase() !== text.toLowerCase()) return 0;
    const authority = entry ? this.table.authorityOf(this.table.subjectOf(entry)) : TITLE_AUTHORITY;
    return (authority * text.length) / label.length;
  }

  private nodesNamed(text: string): [number, number][] {
    return (this.titles.get(keyOf(text)) ?? []).map((node) => {
      // A title's capitals say nothing, unless it has only capitals.
      const names = namesOfNode(this.nodes[node]).flatMap((name) =>
        name === name.toUpperCase() ? name : [name, name.toLowerCase()],
      );
      return [node, TITLE_AUTHORITY + exactnessOf(text, names)];
    });
  }

  private entriesNamed(text: string): [Entry, number][] {
    const { table } = this;
    const term = termOf(text);
    const name = [text, ...(term.kind === 'option' ? namesOf(term) : [])].find(
      (one) => table.named(one).length > 0,
    );
    if (name === undefined) return [];
    return table.named(name).flatMap((entry): [Entry, number][] => {
      const subject = table.subjectOf(entry);
      const exactness = exactnessOf(name, namesOf(subject)) || exactnessOf(name, namesOf(entry));
      return exactness ? [[entry, exactness + table.authorityOf(subject)]] : [];
    });
  }

  /** `ls -S` is the `-S` below a title that has `ls`, and best below one that is about `ls` alone. */
  private optionsOfCommand(
    text: string,
    terms: Term[],
    contextOf: (node: number) => Likenesses,
  ): [Entry, number][] {
    const [, command = '', rest] = /^([^-].*?) (-.+)$/.exec(text) ?? [];
    const commandTerms = [...terms.keys()].filter((term) => terms[term].token < tokensOf(command).length);
    if (commandTerms.length === 0) return [];
    const commands = new Set(
      [command, command.replaceAll(' ', '-')].flatMap((name) => this.titles.get(keyOf(name)) ?? []),
    );
    const isInCommand = (node: number | undefined): boolean =>
      node !== undefined && (commands.has(node) || isInCommand(this.nodes[node].parent));
    // The terms have `-r` and `-f` where the text has `-rf`.
    const options = [...rest.split(' '), ...terms.map(({ word }) => word)].filter((word) =>
      word.startsWith('-'),
    );
    return [...new Set(options)]
      .flatMap((option) => this.entriesNamed(option))
      .flatMap(([entry, exactness]): [Entry, number][] => {
        const node = this.places.get(entry.node)!;
        const fit = Math.min(...commandTerms.map((term) => contextOf(node)?.[term] ?? 0));
        return fit > 0 ? [[entry, exactness * fit + (isInCommand(node) ? EXACTNESS.inCommand : 0)]] : [];
      });
  }
}

function exactnessOf(wanted: string, names: string[]): number {
  const loose = looseSpellingOf(wanted);
  const at = names.findIndex((name) => looseSpellingOf(name) === loose);
  if (at < 0) return 0;
  const isSameCase = names.includes(wanted.replace(/\(\)$/, ''));
  const isShortened = names.some((name) => name.endsWith(`.${names[at]}`));
  return (
    EXACTNESS.any +
    (isSameCase ? EXACTNESS.sameCase : 0) +
    (isShortened ? 0 : EXACTNESS.unshortened) +
    (at === 0 ? EXACTNESS.firstName : 0)
  );
}

/** "json — JSON encoder", "ls: List files", "ls invocation" and "Invoking sed" are about one name. */
function namesOfNode({ name, title }: NamedNode): string[] {
  const subjects = [title, name].map(
    (text) =>
      (/^(\S+?)(?::| [—–-]+| invocation$)(?: |$)/i.exec(text) ?? /^Invoking (\S+)$/.exec(text))?.[1] ?? [],
  );
  return [...subjects.flat(), title.replace(/^The /, ''), title, name];
}
