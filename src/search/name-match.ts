// Measures how titles, anchors and entries fit a query. It needs none of the manual's text.
import { namesOf, termOf } from '../entries/entry-names.ts';
import { LIMITS } from '../format/limits.ts';
import { foldName } from '../format/names.ts';
import { phrasePattern, type Query, requiredOf } from './query.ts';
import {
  FIELD,
  type IndexedNode,
  type Named,
  type NameRow,
  ROLE,
  type SearchIndex,
  shownKindOf,
} from './search-index.ts';
import type { Shards } from './shards.ts';
import { MOST_PREFIX_SHARDS, rowsOf, sharesOf, type Term, weighted } from './terms.ts';
import { tokensOf } from './words.ts';

export interface NameMatch {
  named: Named;
  /** An anchor's name, which only its row has. */
  name?: string;
  /** From 0 to 1: the share of the query in the name or its ancestors' titles. */
  coverage: number;
  /** From 0 to 1: the similarity of its words to the query's. */
  similarity: number;
  /** The query is its name. */
  isExact: boolean;
  /** The confidence of an exact or prefix match, and 0 for any other. */
  exactness: number;
}

export interface NameMatches {
  matches: NameMatch[];
  /** By term and node, the term's best similarity to a word of the node's title. */
  titled: Float32Array[];
}

/** Below this coverage, a title or entry adds to its node's score but is not listed itself. */
export const LISTED_COVERAGE = 0.85;

/** The base score of an exact match and its bonuses. The confidence in its row is added. */
const EXACTNESS = { any: 0.6, sameCase: 0.4, inCommand: 0.5 };
/** The factor for an exact match when plain words equal a whole title or index entry. */
const PHRASE = 0.25;
/** The factor for an exact match with spaces for hyphens or dots: `with temp buffer` for `with-temp-buffer`. */
const SPACED = 0.2;
/** A prefix match loses the bonuses for a full name, down to a minimum. */
const PREFIX = { penalty: 0.75, least: 0.1 };
/** The weight of a word in an ancestor's title, applied once for each level. */
const FROM_ABOVE = 0.85;
/** The lower bound of the penalty for a name that has many words besides the query's. */
const LEAST_PRECISION = 0.35;
/** Names with less of the query than this are dropped, since they match only its commonest words. */
const LEAST_SHARE = 0.1;
/** A manual has about this many titles and entries for each node. */
const NAMES_PER_NODE = 8;

export async function matchNamed(
  { nodes, stem }: SearchIndex,
  table: Shards<NameRow>,
  query: Query,
  terms: Term[],
): Promise<NameMatches> {
  const [rows, exact, prefixed] = await Promise.all([
    Promise.all(terms.map((term) => rowsOf(table, term, stem))),
    exactMatches(table, query.text),
    query.isUnfinished ? rowsWithPrefix(table, query.text) : [],
  ]);
  const found = new Map<number, { named: Named; own: number[] }>();
  const titled = terms.map(() => new Float32Array(nodes.length));
  const holders = terms.map(() => 0);
  rows.forEach((matches, term) => {
    for (const [[, , , list], similarity] of matches) {
      for (const named of list) {
        const key = keyOf(named);
        let own = found.get(key)?.own;
        if (!own) found.set(key, { named, own: (own = terms.map(() => 0)) });
        if (similarity <= own[term]) continue;
        holders[term] += similarity ** 2 - own[term] ** 2;
        own[term] = similarity;
        const [node, , kind] = named;
        if (kind === 'node') titled[term][node] = Math.max(titled[term][node], similarity);
      }
    }
  });
  const shares = sharesOf(terms, holders, NAMES_PER_NODE * nodes.length);
  const context = titled.map((own) => inherited(nodes, own, FROM_ABOVE));
  const patterns = requiredOf(query).map(phrasePattern);

  const matches = new Map<number, NameMatch>();
  for (const [key, { named, own }] of found) {
    const ownShare = weighted(shares, (term) => own[term]);
    if (ownShare < LEAST_SHARE) continue;
    const [node, , kind, wordCount, , label = nodes[node].title] = named;
    if (patterns.some((pattern) => label.search(pattern) < 0)) continue;
    const holder = kind === 'node' ? nodes[node].parent : node;
    const above = (term: number): number => (holder === undefined ? 0 : context[term][holder]);
    const share = weighted(shares, (term) => Math.max(own[term], FROM_ABOVE * above(term)));
    const precision = Math.min(1, own.reduce((a, b) => a + b) / wordCount);
    matches.set(key, {
      named,
      coverage: weighted(shares, (term) => (own[term] || above(term) ? 1 : 0)),
      similarity: share * Math.sqrt(ownShare) * (LEAST_PRECISION + (1 - LEAST_PRECISION) * precision),
      isExact: false,
      exactness: 0,
    });
  }
  for (const [, name, , list] of prefixed) {
    for (const named of list) {
      const exactness =
        (Math.max(PREFIX.least, named[FIELD.measure] / 100 - PREFIX.penalty) * query.text.length) /
        name.length;
      const match = matches.get(keyOf(named)) ?? { named, name, similarity: 0, isExact: false, exactness };
      matches.set(keyOf(named), { ...match, coverage: 1, exactness: Math.max(exactness, match.exactness) });
    }
  }
  // Exact matches keep the order of the manual's index, which `i` relies on.
  const sure = new Map<number, NameMatch>();
  for (const match of [...exact, ...(await optionsOfCommand(table, nodes, query.text, terms, context))])
    if (match.exactness > (sure.get(keyOf(match.named))?.exactness ?? 0)) sure.set(keyOf(match.named), match);
  for (const key of sure.keys()) matches.delete(key);
  return { matches: [...sure.values(), ...matches.values()], titled };
}

/** The rows of the names that start with a text. */
export async function rowsWithPrefix(table: Shards<NameRow>, text: string): Promise<NameRow[]> {
  const rows = await table.startingWith(foldName(text).replace(/(?<=[^\s_])_$/, ' '), MOST_PREFIX_SHARDS);
  return rows.filter(([, , role]) => role === ROLE.name);
}

/** For each node, the maximum of its own value and its ancestors', multiplied by `decay` for each level. */
export function inherited(nodes: IndexedNode[], own: Float32Array, decay: number): Float32Array {
  const values = own.slice();
  // A parent comes before its children.
  nodes.forEach(({ parent }, node) => {
    if (parent !== undefined) values[node] = Math.max(values[node], decay * values[parent]);
  });
  return values;
}

function keyOf(named: Named): number {
  return named[FIELD.id] * LIMITS.nodes + named[FIELD.node];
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
    return shownKindOf(named) === 'definition' ? { ...match, exactness: SPACED * exactness } : [];
  });
}

async function namedAs(table: Shards<NameRow>, wanted: string): Promise<NameMatch[]> {
  const rows = (await table.at(foldName(wanted))).filter(([, , role]) => role === ROLE.name);
  const bare = wanted.replace(/\(\)$/, '');
  return rows.flatMap(([, name, , list]) =>
    list.map((named) => {
      // A title's case is ignored, unless it is all capitals.
      const isTitle = named[FIELD.kind] === 'node' && name !== name.toUpperCase();
      const isSameCase = name === bare || (isTitle && name.toLowerCase() === bare);
      const exactness = EXACTNESS.any + (isSameCase ? EXACTNESS.sameCase : 0) + named[FIELD.measure] / 100;
      return { named, name, coverage: 1, similarity: 1, isExact: true, exactness };
    }),
  );
}

/** Matches `ls -S` to an entry `-S` below a title with `ls` in it. A node named just `ls` scores best. */
async function optionsOfCommand(
  table: Shards<NameRow>,
  nodes: IndexedNode[],
  text: string,
  terms: Term[],
  context: Float32Array[],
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
    const fit = Math.min(...commandTerms.map((term) => context[term][node]));
    const exactness = match.exactness * fit + (isInCommand(node) ? EXACTNESS.inCommand : 0);
    return fit > 0 ? { ...match, exactness } : [];
  });
}
