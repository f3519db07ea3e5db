import type { Manual } from '../document/manual.ts';
import { splitTitle } from '../document/title-number.ts';
import { keyOf, namesOf, termOf } from '../entries/entry-names.ts';
import type { Entry, Pause } from '../entries/entry.ts';
import { looseSpellingOf } from '../entries/page-entries.ts';
import { append, type EntryTable } from '../entries/table.ts';
import { phrasePattern } from './fold.ts';
import { type Query, termsOf } from './query.ts';
import { inherited, TermMatches, weighted } from './term-matches.ts';
import { TokenCounter } from './vocabulary.ts';
import { tokensOf } from './words.ts';

/** A node as the look-up of names knows it. */
export interface NamedNode {
  name: string;
  /** Without its number. */
  title: string;
  /** The place in the list of the node above it. */
  parent?: number;
}

/** How a title or an entry fits a query. */
export interface NameMatch {
  node: number;
  /** Nothing for the node's title. */
  entry?: Entry;
  /** From 0 to 1: how much of the query it holds, counting the titles above it. */
  coverage: number;
  /** From 0 to 1: how alike its words and the query's are. */
  likeness: number;
  /** Above 0 if the query is its name, and the more the surer. */
  exactness: number;
}

interface Item {
  node: number;
  entry?: Entry;
  label: string;
  ids: number[];
  wordCount: number;
}

/** What a word counts for in a title above an entry, and again for each level further up. */
const FROM_ABOVE = 0.85;
/** The likeness of a name that holds all of the query and endlessly more. */
const LEAST_PRECISION = 0.35;
/** `color` in `watercolor` counts this much, and is only looked for while few names have the word itself. */
const INSIDE_A_WORD = 0.3;
const ENOUGH_WITHOUT_INSIDE = 500;
/** A name that holds less of the query has only its commonest words. */
const LEAST_SHARE = 0.1;
/** What makes one exact match surer than another, besides its entry's authority. */
const EXACTNESS = { any: 0.6, sameCase: 0.4, unshortened: 0.6, firstName: 0.15, title: 0.85 };
const ITEMS_BETWEEN_PAUSES = 200;

export async function namedNodesOf(manual: Manual, pause: Pause): Promise<NamedNode[]> {
  const nodes: NamedNode[] = [];
  for (const node of manual.nodes) {
    const title = splitTitle(manual.titleOf(node)).text;
    nodes.push({ name: node.name, title, parent: manual.outline.parentOf(node)?.index });
    await pause();
  }
  return nodes;
}

/** Finds the titles and entries that fit a query. It needs none of the manual's text. */
export class NameIndex {
  readonly nodes: NamedNode[];
  readonly table: EntryTable;
  vocabulary = new TokenCounter().finish();
  private readonly items: Item[] = [];
  /** By node: the tokens of its title and its name. */
  private readonly titleIds: number[][] = [];
  private readonly places = new Map<string, number>();
  private readonly titles = new Map<string, number[]>();

  private constructor(nodes: NamedNode[], table: EntryTable) {
    this.nodes = nodes;
    this.table = table;
  }

  static async build(nodes: NamedNode[], table: EntryTable, pause: Pause): Promise<NameIndex> {
    const index = new NameIndex(nodes, table);
    const counter = new TokenCounter();
    const add = (node: number, label: string, entry?: Entry): number[] => {
      const tokens = tokensOf(label);
      const wordCount = tokens.reduce((sum, token) => sum + (token.match(/[^-_.:@]+/g)?.length ?? 1), 0);
      const ids = tokens.map((token) => counter.idOf(token));
      index.items.push({ node, entry, label, wordCount, ids });
      return ids;
    };
    for (const [place, node] of nodes.entries()) {
      if (!index.places.has(node.name)) index.places.set(node.name, place);
      for (const key of new Set(namesOfNode(node).map(keyOf))) append(index.titles, key, place);
      // Sphinx tells nodes of one title apart by `<2>`.
      const labels = new Set([node.title, node.name.replace(/<\d+>$/, '')]);
      index.titleIds.push([...labels].flatMap((label) => add(place, label)));
      if (place % ITEMS_BETWEEN_PAUSES === 0) await pause();
    }
    for (const [count, entry] of table.entries.entries()) {
      add(index.placeOf(entry.node), entry.label, entry);
      if (count % ITEMS_BETWEEN_PAUSES === 0) await pause();
    }
    index.vocabulary = counter.finish();
    return index;
  }

  placeOf(node: string): number {
    return this.places.get(node)!;
  }

  /** Titles come first, and then entries in the table's order. */
  match(query: Query): NameMatch[] {
    const matches = new TermMatches(termsOf(query, this.vocabulary), this.vocabulary);
    const found = this.items.map(({ ids }) => matches.best(ids));
    const holders = found.filter((own) => own !== undefined);
    const shares = matches.shares(holders, this.items.length);
    const contextOf = inherited(
      this.nodes,
      this.titleIds.map((ids) => matches.best(ids)),
      FROM_ABOVE,
    );
    const exact = this.exactMatches(query.text, matches, contextOf);
    const [inside, ...phrases] = [query.text, ...query.phrases, ...query.literals].map(phrasePattern);

    const matchOf = ({ node, entry, label, wordCount }: Item, index: number): NameMatch | undefined => {
      const own = found[index];
      const exactness = exact.get(entry ?? node) ?? 0;
      if (exactness) return { node, entry, coverage: 1, likeness: 1, exactness };
      if (!own) {
        if (holders.length > ENOUGH_WITHOUT_INSIDE || label.search(inside) < 0) return undefined;
        return {
          node,
          entry,
          coverage: 1,
          likeness: (INSIDE_A_WORD * query.text.length) / label.length,
          exactness,
        };
      }
      const ownShare = weighted(shares, (term) => own[term]);
      if (ownShare < LEAST_SHARE || phrases.some((phrase) => label.search(phrase) < 0)) return undefined;
      const above = contextOf(entry ? node : this.nodes[node].parent);
      const share = weighted(shares, (term) => Math.max(own[term], FROM_ABOVE * (above?.[term] ?? 0)));
      const precision = Math.min(1, own.reduce((a, b) => a + b) / wordCount);
      return {
        node,
        entry,
        coverage: weighted(shares, (term) => (own[term] || above?.[term] ? 1 : 0)),
        likeness: share * Math.sqrt(ownShare) * (LEAST_PRECISION + (1 - LEAST_PRECISION) * precision),
        exactness,
      };
    };
    return this.items.map(matchOf).filter((match) => match !== undefined);
  }

  /** The entries, and by their places the nodes, that the query names. */
  private exactMatches(
    text: string,
    { terms }: TermMatches,
    contextOf: (node: number) => number[] | undefined,
  ): Map<Entry | number, number> {
    const exact = new Map<Entry | number, number>(this.entriesNamed(text));
    for (const node of this.titles.get(keyOf(text)) ?? []) {
      // A title's capitals say nothing.
      const names = namesOfNode(this.nodes[node]).flatMap((name) =>
        name === name.toUpperCase() ? name : [name, name.toLowerCase()],
      );
      exact.set(node, EXACTNESS.title + exactnessOf(text, names));
    }

    // `ls -S` is the `-S` below a title that has `ls`.
    const [, command = '', options] = /^([^-].*?) (-.+)$/.exec(text) ?? [];

    const commandTerms = [...terms.keys()].filter((term) => terms[term].token < tokensOf(command).length);
    if (commandTerms.length === 0) return exact;
    const optionWords = terms.filter(({ word }) => word.startsWith('-')).map(({ word }) => word);
    for (const option of new Set([
      ...options.split(' ').filter((word) => word.startsWith('-')),
      ...optionWords,
    ])) {
      for (const [entry, exactness] of this.entriesNamed(option)) {
        const context = contextOf(this.placeOf(entry.node));
        const fit = Math.min(...commandTerms.map((term) => context?.[term] ?? 0));
        if (fit > 0) exact.set(entry, Math.max(exact.get(entry) ?? 0, exactness * fit));
      }
    }
    return exact;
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
  return [...subjects.flat(), title, name];
}
