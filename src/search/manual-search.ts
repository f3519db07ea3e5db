// Ranks what one manual's index has for a query.
import { namesOf } from '../entries/entry-names.ts';
import type { Hit } from './hits.ts';
import { matchNamed, rowsWithPrefix } from './name-match.ts';
import { FIT, matchNames } from './names.ts';
import { placeOf } from './place.ts';
import { type Query, requiredOf } from './query.ts';
import { rank, rankAsIndex, type Ranked, type Ranking } from './ranking.ts';
import { FIELD, type IndexedNode, type Lexicon, type Named, type SearchIndex } from './search-index.ts';
import { type Term, termsOf } from './terms.ts';
import { findPhrase, matchText, type TextMatches } from './text-match.ts';

/** What is searched. `names` is `all` without the text. */
export type Scope = 'all' | 'names' | 'nodes' | 'index';

/** Ties between names are broken by length, up to this many characters. */
const LONG_NAME = 100;
/** Caps the words that contain the typed one, since each costs a shard. */
const MOST_CONTAINING = 20;
const SHORTEST_CONTAINED = 4;

export async function lexiconOf(index: SearchIndex, scope: Scope): Promise<Lexicon> {
  return {
    language: index.language,
    stem: index.stem,
    tables: scope === 'all' ? [await index.names(), (await index.text()).words] : [await index.names()],
    ...(scope === 'index' && { containing: (word) => wordsContaining(word, index) }),
    spelling: async () => (await index.text()).spelling,
  };
}

async function wordsContaining(word: string, index: SearchIndex): Promise<string[]> {
  if (word.length < SHORTEST_CONTAINED) return [];
  return (await index.nameWords()).filter((other) => other.indexOf(word) > 0).slice(0, MOST_CONTAINING);
}

/** The results, and the terms to mark in their excerpts. */
export async function rankIn(
  index: SearchIndex,
  query: Query,
  scope: Scope,
  limit: number,
): Promise<Ranking & { terms: Term[] }> {
  const table = await index.names();
  const limited = (all: Ranked[]): Ranking => ({ ranked: all.slice(0, limit), total: all.length });
  if (scope === 'nodes') {
    const anchors = (await rowsWithPrefix(table, query.text)).flatMap(([, name, , list]) =>
      list.filter((named) => named[FIELD.kind] === 'anchor').map((named) => ({ named, name })),
    );
    return { ...limited(rankNodes(index.nodes, query.text, anchors)), terms: [] };
  }
  const terms = await termsOf(query, await lexiconOf(index, scope));
  const naming = matchNamed(index, table, query, terms);
  if (scope !== 'all') {
    const { matches } = await naming;
    return {
      ...(scope === 'index' ? limited(rankAsIndex(matches)) : rank(matches, undefined, limit)),
      terms,
    };
  }

  const tables = await index.text();
  const [{ matches }, text, ...phrases] = await Promise.all([
    naming,
    matchText(index, tables, terms, naming),
    ...requiredOf(query).map((phrase) => findPhrase(index, tables, phrase)),
  ]);
  const ranking = rank(matches, phrases.length > 0 ? withPhrases(text, phrases) : text, limit);
  return ranking.total === 0 && query.literal
    ? rankIn(index, { ...query, literal: undefined }, scope, limit)
    : { ...ranking, terms };
}

/** Only the nodes that have every phrase, each with its passage at the first. */
function withPhrases(
  { nodes, measures, passagesOf }: TextMatches,
  phrases: Map<number, number>[],
): TextMatches {
  return {
    nodes: nodes.filter((node) => phrases.every((starts) => starts.has(node))),
    measures,
    passagesOf: (wanted) =>
      passagesOf(wanted).map((passage, at) => ({ ...passage, position: phrases[0].get(wanted[at]) })),
  };
}

/** By the names and titles of nodes, and the names of `anchors`. */
export function rankNodes(
  nodes: IndexedNode[],
  text: string,
  anchors: { named: Named; name: string }[] = [],
): Ranked[] {
  const all = [
    ...nodes.map((_, node): Ranked['match'] & {} => ({ named: [node, 0, 'node', 0] })),
    ...anchors,
  ];
  return matchNames(text, all, ({ named: [node], name }) =>
    name ? [name] : [nodes[node].name, nodes[node].title],
  ).map(({ item, fit, name }) => ({
    node: item.named[FIELD.node],
    match: item,
    score: FIT.misspelt + 1 - fit - (fit < FIT.prefix ? 0 : Math.min(name.length / LONG_NAME, 1)),
  }));
}

/** A hit without its excerpt and, for a passage, its line. Those need the node's text. */
export function hitOf(nodes: IndexedNode[], { node, match, score }: Ranked): Hit {
  const place = { node: nodes[node].name, ...placeOf(nodes, node), excerpt: [], score };
  if (!match) return { kind: 'text', label: place.title, line: 1, ...place };
  const [, , ownKind, , line = 1, label = '', shownKind, category, isRepeat] = match.named;
  const kind = shownKind || ownKind;
  if (kind === 'node' || kind === 'anchor')
    return { kind: 'node', label: kind === 'node' ? place.title : match.name!, line, ...place };
  const at = !isRepeat && namesOf({ kind, label })[0];
  return { kind, label, line, ...(at && { at }), ...(category && { category }), ...place };
}
