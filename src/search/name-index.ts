import type { Manual } from '../document/manual.ts';
import { splitTitle } from '../document/title-number.ts';

import type { Entry, Pause } from '../entries/entry.ts';

import type { EntryTable } from '../entries/table.ts';
import { ExactNames, type NamedNode } from './exact-names.ts';
import { phrasePattern } from './fold.ts';
import { type Query, termsOf } from './query.ts';
import { inherited, TermMatches, weighted } from './term-matches.ts';
import { TokenLists } from './token-lists.ts';
import { TokenCounter } from './vocabulary.ts';
import { tokensOf } from './words.ts';

/** How a title or an entry fits a query. */
export interface NameMatch {
  node: number;
  /** Nothing for the node's title. */
  entry?: Entry;
  /** From 0 to 1: how much of the query it holds, counting the titles above it. */
  coverage: number;
  /** From 0 to 1: how alike its words and the query's are. */
  likeness: number;
  /** The query is its name. */
  isExact: boolean;
  /** Above 0 if the query is its name or the start of it, and the more the surer. */
  exactness: number;
}

interface Item {
  node: number;
  entry?: Entry;
  label: string;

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
  private itemTokens = new TokenLists([]);
  /** By node: the tokens of its title and its name. */
  private titleTokens = new TokenLists([]);
  private readonly places = new Map<string, number>();
  private readonly exactNames: ExactNames;

  private constructor(nodes: NamedNode[], table: EntryTable) {
    this.nodes = nodes;
    this.table = table;
    this.exactNames = new ExactNames(nodes, table, this.places);
  }

  static async build(nodes: NamedNode[], table: EntryTable, pause: Pause): Promise<NameIndex> {
    const index = new NameIndex(nodes, table);
    const counter = new TokenCounter();
    const itemIds: number[][] = [];
    const titleIds: number[][] = [];
    const add = (node: number, label: string, entry?: Entry): number[] => {
      const tokens = tokensOf(label);
      const wordCount = tokens.reduce((sum, token) => sum + (token.match(/[^-_.:@]+/g)?.length ?? 1), 0);
      const ids = tokens.map((token) => counter.idOf(token));
      index.items.push({ node, entry, label, wordCount });
      itemIds.push(ids);
      return ids;
    };
    for (const [place, node] of nodes.entries()) {
      if (!index.places.has(node.name)) index.places.set(node.name, place);
      index.exactNames.addNode(place);
      // Sphinx tells nodes of one title apart by `<2>`.
      const labels = new Set([node.title, node.name.replace(/<\d+>$/, '')]);
      titleIds.push([...labels].flatMap((label) => add(place, label)));
      if (place % ITEMS_BETWEEN_PAUSES === 0) await pause();
    }
    for (const [count, entry] of table.entries.entries()) {
      add(index.placeOf(entry.node), entry.label, entry);
      if (count % ITEMS_BETWEEN_PAUSES === 0) await pause();
    }
    index.vocabulary = counter.finish();
    index.itemTokens = new TokenLists(itemIds);
    index.titleTokens = new TokenLists(titleIds);
    return index;
  }

  placeOf(node: string): number {
    return this.places.get(node)!;
  }

  /** Titles come first, and then entries in the table's order. */
  match(query: Query): NameMatch[] {
    const matches = new TermMatches(termsOf(query, this.vocabulary), this.vocabulary);
    const found = matches.bests(this.itemTokens);
    const holders = found.filter((own) => own !== undefined);
    const shares = matches.shares(holders, this.items.length);
    const contextOf = inherited(this.nodes, matches.bests(this.titleTokens), FROM_ABOVE);
    const exact = this.exactNames.match(query.text, matches.terms, contextOf);
    const [inside, ...phrases] = [query.text, ...query.phrases, ...query.literals].map(phrasePattern);

    const matchOf = ({ node, entry, label, wordCount }: Item, index: number): NameMatch | undefined => {
      const own = found[index];
      const exactness = exact.get(entry ?? node);
      if (exactness) return { node, entry, coverage: 1, likeness: 1, isExact: true, exactness };
      if (!own) {
        if (holders.length > ENOUGH_WITHOUT_INSIDE || label.search(inside) < 0) return undefined;
        return {
          node,
          entry,
          coverage: 1,
          likeness: (INSIDE_A_WORD * query.text.length) / label.length,
          isExact: false,
          exactness: 0,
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
        isExact: false,
        exactness: query.isUnfinished ? this.exactNames.begun(query.text, node, entry) : 0,
      };
    };
    return this.items.map(matchOf).filter((match) => match !== undefined);
  }
}
