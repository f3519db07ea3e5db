import uFuzzy from '@leeoniya/ufuzzy';
import { fold } from './fold.ts';

/** Lower is better. */
export const RANK = {
  exact: 0,
  exactInAnyCase: 1,
  prefix: 2,
  wordStart: 3,
  inside: 4,
  allWords: 5,
  fuzzy: 6,
};

const typos = new uFuzzy({ intraMode: 1 });
const SHORTEST_FUZZY = 3;
const LONGEST_FUZZY = 40;

/** Things that can be found by name: exact matches first, then prefixes, then fuzzy ones. */
export class NameList<Entry extends { label: string }> {
  private readonly entries: Entry[] = [];
  private readonly keys: string[] = [];

  /** An entry may be added under several names. */
  add(entry: Entry, name = entry.label): void {
    this.entries.push(entry);
    this.keys.push(fold(name));
  }

  find(query: string, limit: number): (Entry & { rank: number })[] {
    const wanted = fold(query);
    if (!wanted) return [];
    const words = wanted.split(' ');
    const byRank: number[][] = Object.values(RANK).map(() => []);
    this.keys.forEach((key, index) => {
      const rank = rankOf(key, wanted, words);
      if (rank !== undefined)
        byRank[
          rank === RANK.exactInAnyCase && this.entries[index].label === query.trim() ? RANK.exact : rank
        ].push(index);
    });
    if (byRank.flat().length < limit) byRank[RANK.fuzzy] = this.fuzzy(wanted);

    const found = new Map<Entry, number>();
    byRank.forEach((indices, rank) => {
      if (found.size >= limit) return;
      // Of two partial matches, the shorter name is the closer.
      if (rank >= RANK.prefix) indices.sort((a, b) => this.keys[a].length - this.keys[b].length);
      for (const index of indices.slice(0, 2 * limit))
        if (!found.has(this.entries[index])) found.set(this.entries[index], rank);
    });
    return [...found].slice(0, limit).map(([entry, rank]) => ({ ...entry, rank }));
  }

  private fuzzy(wanted: string): number[] {
    if (wanted.length < SHORTEST_FUZZY || wanted.length > LONGEST_FUZZY) return [];
    // uFuzzy drops all but Latin letters and digits, and gives a leading dash or quote a meaning.
    const words = wanted.replace(/[\p{P}\p{S}]+/gu, ' ').trim();
    const misspelt =
      /^[a-z0-9 ]{4,}$/.test(words) && words.split(' ').length <= 4
        ? (typos.filter(this.keys, words) ?? [])
        : [];
    if (misspelt.length > 0) return misspelt;
    const letters = [...wanted.replaceAll(' ', '')];
    return [...this.keys.keys()].filter((index) => isAbbreviation(letters, this.keys[index]));
  }
}

function rankOf(key: string, wanted: string, words: string[]): number | undefined {
  const at = key.indexOf(wanted);
  if (at === 0) return key.length === wanted.length ? RANK.exactInAnyCase : RANK.prefix;
  if (at > 0) return /[a-z0-9]/.test(key[at - 1]) ? RANK.inside : RANK.wordStart;
  return words.length > 1 && words.every((word) => key.includes(word)) ? RANK.allWords : undefined;
}

/** Whether the letters come in order from the start of a word, and near enough to each other to be no accident. */
export function isAbbreviation(letters: string[], key: string): boolean {
  const start = key.indexOf(letters[0]);
  if (/[a-z]/.test(key[start - 1] ?? '')) return false;
  let at = start;
  for (let index = 1; at >= 0 && index < letters.length; index++) at = key.indexOf(letters[index], at + 1);
  return at >= 0 && at - start < letters.length * 2.5;
}
