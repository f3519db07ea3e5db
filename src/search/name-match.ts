// Measures how titles, anchors and entries fit a query. It needs none of the manual's text.
import { namesOf, termOf } from '../entries/entry-names.ts';
import { foldName } from '../format/names.ts';
import { phrasePattern, type Query, requiredOf } from './query.ts';
import { type IndexedNode, type Named, type NameRow, ROLE, type SearchIndex } from './search-index.ts';
import type { Shards } from './shards.ts';
import { rowsOf, sharesOf, type Term, weighted } from './terms.ts';
import { tokensOf } from './words.ts';

export interface NameMatch {
  named: Named;
  /** An anchor's name, which only its row has. */
  name?: string;
  /** From 0 to 1: how much of the query it holds, counting the titles above it. */
  coverage: number;
  /** From 0 to 1: how alike its words and the query's are. */
  likeness: number;
  /** The query is its name. */
  isExact: boolean;
  /** Above 0 if the query is its name or the start of it, and the more the surer. */
  exactness: number;
}

/** By node, each term's best likeness in its title. */
type Titled = Map<number, number[]>;

export interface NameMatches {
  matches: NameMatch[];
  titled: Titled;
}

/** A title or entry that holds less of the query only helps its node, and is not listed itself. */
export const LISTED_COVERAGE = 0.85;

/** What makes one exact match surer than another, besides the sureness in its row. */
const EXACTNESS = { any: 0.6, sameCase: 0.4, inCommand: 0.5 };
/** For plain words that happen to be a whole title or index entry. */
const PHRASE = 0.25;
/** For `with temp buffer`, which may mean `with-temp-buffer` or just those words. */
const SPACED = 0.2;
/** A name that is only begun gets its entry's authority, without the bonuses for a full name. */
const BEGUN = { less: 0.75, least: 0.1 };
/** What a word counts for in a title above an entry, and again for each level further up. */
const FROM_ABOVE = 0.85;
/** The likeness of a name that holds all of the query and endlessly more. */
const LEAST_PRECISION = 0.35;
/** A name that holds less of the query has only its commonest words. */
const LEAST_SHARE = 0.1;
/** A manual has about this many titles and entries for each node. */
const NAMES_PER_NODE = 8;
const MOST_BEGUN_SHARDS = 3;

export async function matchNamed(
  { nodes, stem }: SearchIndex,
  table: Shards<NameRow>,
  query: Query,
  terms: Term[],
): Promise<NameMatches> {
  const [rows, exact, begun] = await Promise.all([
    Promise.all(terms.map((term) => rowsOf(table, term, stem))),
    exactMatches(table, query.text),
    query.isUnfinished ? rowsBegunBy(table, query.text) : [],
  ]);
  const found = new Map<number, { named: Named; own: number[] }>();
  const titled: Titled = new Map();
  const holders = terms.map(() => 0);
  rows.forEach((matches, term) => {
    for (const [[, , , list], likeness] of matches) {
      for (const named of list) {
        const key = keyOf(named);
        if (!found.has(key)) found.set(key, { named, own: terms.map(() => 0) });
        const { own } = found.get(key)!;
        if (likeness <= own[term]) continue;
        holders[term] += likeness ** 2 - own[term] ** 2;
        own[term] = likeness;
        if (named[2] === 'node')
          titled.set(
            named[0],
            own.map((each, at) => Math.max(each, titled.get(named[0])?.[at] ?? 0)),
          );
      }
    }
  });
  const shares = sharesOf(terms, holders, NAMES_PER_NODE * nodes.length);
  const contextOf = inherited(nodes, titled, FROM_ABOVE);
  const patterns = requiredOf(query).map(phrasePattern);

  const matches = new Map<number, NameMatch>();
  for (const [key, { named, own }] of found) {
    const [node, , kind, wordCount, , label = nodes[node].title] = named;
    const ownShare = weighted(shares, (term) => own[term]);
    if (ownShare < LEAST_SHARE || patterns.some((pattern) => label.search(pattern) < 0)) continue;
    const above = contextOf(kind === 'node' ? nodes[node].parent : node);
    const share = weighted(shares, (term) => Math.max(own[term], FROM_ABOVE * (above?.[term] ?? 0)));
    const precision = Math.min(1, own.reduce((a, b) => a + b) / wordCount);
    matches.set(key, {
      named,
      coverage: weighted(shares, (term) => (own[term] || above?.[term] ? 1 : 0)),
      likeness: share * Math.sqrt(ownShare) * (LEAST_PRECISION + (1 - LEAST_PRECISION) * precision),
      isExact: false,
      exactness: 0,
    });
  }
  for (const [, name, , list] of begun) {
    for (const named of list) {
      const exactness =
        (Math.max(BEGUN.least, named[3] / 100 - BEGUN.less) * query.text.length) / name.length;
      const match = matches.get(keyOf(named)) ?? { named, name, likeness: 0, isExact: false, exactness };
      matches.set(keyOf(named), { ...match, coverage: 1, exactness: Math.max(exactness, match.exactness) });
    }
  }
  // In the order of the manual's index, which `i` keeps.
  const sure = new Map<number, NameMatch>();
  for (const match of [...exact, ...(await optionsOfCommand(table, nodes, query.text, terms, contextOf))])
    if (match.exactness > (sure.get(keyOf(match.named))?.exactness ?? 0)) sure.set(keyOf(match.named), match);
  for (const key of sure.keys()) matches.delete(key);
  return { matches: [...sure.values(), ...matches.values()], titled };
}

/** The rows of the names that start with a text. */
export async function rowsBegunBy(table: Shards<NameRow>, text: string): Promise<NameRow[]> {
  const rows = await table.startingWith(foldName(text).replace(/(?<=[^\s_])_$/, ' '), MOST_BEGUN_SHARDS);
  return rows.filter(([, , role]) => role === ROLE.name);
}

/** Gives each term's best likeness in a node's own title or in one above it, which counts `decay` less for each level. */
export function inherited(
  nodes: IndexedNode[],
  titled: Titled,
  decay: number,
): (node: number | undefined) => number[] | undefined {
  const known = new Map<number, number[] | undefined>();
  const likenessesOf = (node: number | undefined): number[] | undefined => {
    if (node === undefined) return undefined;
    if (!known.has(node)) {
      const [own, above] = [titled.get(node), likenessesOf(nodes[node].parent)];
      known.set(
        node,
        (own ?? above)?.map((_, term) => Math.max(own?.[term] ?? 0, decay * (above?.[term] ?? 0))),
      );
    }
    return known.get(node);
  };
  return likenessesOf;
}

function keyOf([node, id]: Named): number {
  return id * 2 ** 20 + node;
}

async function exactMatches(table: Shards<NameRow>, text: string): Promise<NameMatch[]> {
  const term = termOf(text);
  const spellings = [text, ...(term.kind === 'option' ? namesOf(term) : [])];
  const joined = text.includes(' ') ? [...'-.'].map((sign) => text.replaceAll(' ', sign)) : [];
  const found = await Promise.all([...joined, ...spellings].map((name) => namedAs(table, name)));
  const own = found.slice(joined.length).find(({ length }) => length > 0) ?? [];
  return [...found.slice(0, joined.length).flat(), ...own].flatMap((match) => {
    const { name = '', named, exactness } = match;
    if (!text.includes(' ') || (!name.includes(' ') && spellings.includes(name))) return match;
    if (name.includes(' '))
      return /^\p{L}+(?:,? \p{L}+)+$/u.test(text) ? { ...match, exactness: PHRASE * exactness } : match;
    return (named[6] || named[2]) === 'definition' ? { ...match, exactness: SPACED * exactness } : [];
  });
}

async function namedAs(table: Shards<NameRow>, wanted: string): Promise<NameMatch[]> {
  const rows = (await table.at(foldName(wanted))).filter(([, , role]) => role === ROLE.name);
  const bare = wanted.replace(/\(\)$/, '');
  return rows.flatMap(([, name, , list]) =>
    list.map((named) => {
      // A title's capitals say nothing, unless it has only capitals.
      const isTitle = named[2] === 'node' && name !== name.toUpperCase();
      const isSameCase = name === bare || (isTitle && name.toLowerCase() === bare);
      const exactness = EXACTNESS.any + (isSameCase ? EXACTNESS.sameCase : 0) + named[3] / 100;
      return { named, name, coverage: 1, likeness: 1, isExact: true, exactness };
    }),
  );
}

/** `ls -S` is the `-S` below a title that has `ls`, and best below one that is about `ls` alone. */
async function optionsOfCommand(
  table: Shards<NameRow>,
  nodes: IndexedNode[],
  text: string,
  terms: Term[],
  contextOf: (node: number) => number[] | undefined,
): Promise<NameMatch[]> {
  const [, command = '', rest] = /^([^-].*?) (-.+)$/.exec(text) ?? [];
  const commandTerms = [...terms.keys()].filter((term) => terms[term].token < tokensOf(command).length);
  if (commandTerms.length === 0) return [];
  // The terms have `-r` and `-f` where the text has `-rf`.
  const options = [...rest.split(' '), ...terms.map(({ word }) => word)].filter((word) =>
    word.startsWith('-'),
  );
  const [titles, ...found] = await Promise.all([
    namedAs(table, command.replaceAll(' ', '-')),
    ...[...new Set(options)].map((option) => exactMatches(table, option)),
  ]);
  const commands = new Set(titles.flatMap(({ named: [node, , kind] }) => (kind === 'node' ? node : [])));
  const isInCommand = (node: number | undefined): boolean =>
    node !== undefined && (commands.has(node) || isInCommand(nodes[node].parent));
  return found.flat().flatMap((match) => {
    const [node] = match.named;
    const fit = Math.min(...commandTerms.map((term) => contextOf(node)?.[term] ?? 0));
    const exactness = match.exactness * fit + (isInCommand(node) ? EXACTNESS.inCommand : 0);
    return fit > 0 ? { ...match, exactness } : [];
  });
}
