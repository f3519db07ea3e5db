// Matches what was typed against a list of names, with typos.
import { distance } from 'fastest-levenshtein';
import type { NodeLabel } from '../document/manual.ts';
import { splitTitle } from '../document/title-number.ts';
import { foldName } from '../format/names.ts';

/** How a name fits a query. Lower is better. */
export const FIT = { exact: 0, folded: 1, prefix: 2, wordStart: 3, inside: 4, allWords: 5, misspelt: 6 };

const SHORTEST_MISSPELT = 4;
const SHORTEST_TWICE_MISSPELT = 8;
const SHORTEST_ABBREVIATION = 3;
/** An abbreviation has at least one letter in this many. */
const ABBREVIATION_SPREAD = 2.5;
const MOST_NEAR_NAMES = 8;
const LONGEST_QUERY = 100;

/** The items that fit a query, best first. Misspelt names count only if no other fits. */
export function matchNames<Item>(
  query: string,
  items: readonly Item[],
  namesOf: (item: Item) => string[],
): { item: Item; fit: number; name: string }[] {
  const wanted = foldName(query.slice(0, LONGEST_QUERY));
  const words = wanted.split(' ');
  const matchBy = (fitOf: (key: string) => number | undefined): ReturnType<typeof matchNames<Item>> =>
    items.flatMap((item) => {
      let best: { item: Item; fit: number; name: string } | undefined;
      for (const name of namesOf(item)) {
        const fit = name === query.trim() ? FIT.exact : fitOf(foldName(name));
        if (fit !== undefined && fit < (best?.fit ?? Infinity)) best = { item, fit, name };
      }
      return best ?? [];
    });
  if (!wanted) return [];
  const found = matchBy((key) => plainFitOf(key, wanted, words));
  const matches =
    found.length > 0 ? found : matchBy((key) => (isMisspelt(key, wanted, words) ? FIT.misspelt : undefined));
  // Of two partial matches, the shorter name is the closer.
  return matches.sort((a, b) => a.fit - b.fit || (a.fit < FIT.prefix ? 0 : a.name.length - b.name.length));
}

/** The nodes that a mistyped or outdated name may have meant: those that fit it, or else some of its words. */
export function nearNames(name: string, nodes: NodeLabel[]): NodeLabel[] {
  const words = name.slice(0, LONGEST_QUERY).match(/[\p{L}\p{N}]{3,}/gu) ?? [];
  const scores = new Map<NodeLabel, number>();
  for (const query of [name, ...words]) {
    const matches = matchNames(query, nodes, ({ node, title }) => [node, splitTitle(title).text]);
    // Rare words weigh more.
    for (const { item } of matches) scores.set(item, (scores.get(item) ?? 0) + query.length / matches.length);
  }
  return [...scores]
    .sort((a, b) => b[1] - a[1])
    .slice(0, MOST_NEAR_NAMES)
    .map(([{ node, title }]) => ({ node, title }));
}

/** 1 for a wrong, missing, added or swapped letter, 2 for two, 3 if `typed` abbreviates a compound, or else 0. */
export function typosBetween(typed: string, word: string): number {
  const isClose = typed.length >= SHORTEST_MISSPELT && Math.abs(word.length - typed.length) <= 2;
  const edits = isClose ? distance(typed, word) : Infinity;
  const sorted = (text: string): string => [...text].sort().join('');
  if (edits === 1 || (edits === 2 && sorted(word) === sorted(typed))) return 1;
  if (edits === 2 && typed.length >= SHORTEST_TWICE_MISSPELT) return 2;
  return isAbbreviation(typed, word) ? 3 : 0;
}

function plainFitOf(key: string, wanted: string, words: string[]): number | undefined {
  const at = key.indexOf(wanted);
  if (at === 0) return key.length === wanted.length ? FIT.folded : FIT.prefix;
  if (at > 0) return /[a-z0-9]/.test(key[at - 1]) ? FIT.inside : FIT.wordStart;
  return words.length > 1 && words.every((word) => key.includes(word)) ? FIT.allWords : undefined;
}

function isMisspelt(key: string, wanted: string, words: string[]): boolean {
  const isIn = (word: string): boolean =>
    key.includes(word) || key.split(/[^\p{L}\p{N}]+/u).some((other) => typosBetween(word, other) > 0);
  return typosBetween(wanted, key) > 0 || words.every(isIn);
}

function isAbbreviation(typed: string, word: string): boolean {
  if (typed.length < SHORTEST_ABBREVIATION || typed[0] !== word[0] || !/\w[-_. ]\w/.test(word)) return false;
  let at = 0;
  for (let index = 1; at >= 0 && index < typed.length; index++) at = word.indexOf(typed[index], at + 1);
  return at >= 0 && at < typed.length * ABBREVIATION_SPREAD;
}
