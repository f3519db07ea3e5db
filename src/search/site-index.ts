// One table of the words and names of all a site's manuals. It says which manuals are worth searching for a query.
import type { Pause } from '../entries/entry.ts';
import { append } from '../format/append.ts';
import { cached } from '../format/cache.ts';
import { foldName } from '../format/names.ts';
import { stemmerFor } from './language.ts';
import type { Query } from './query.ts';
import {
  CACHED_SHARDS,
  forEachPosting,
  type Lexicon,
  type NameRow,
  ROLE,
  type SpellingRow,
  type WordRow,
} from './search-index.ts';
import { type Load, type ShardList, Shards, type Store, writeShards } from './shards.ts';
import { countWords, spellingRowsOf } from './spelling.ts';
import { rowsOf, sharesOf, termsOf, weighted } from './terms.ts';

/** A manual's rows of the table. A strength from 1 to 9 says how much the manual has on a stem or a name. */
export interface Digest {
  language: string;
  rows: [key: string, word: string, role: number, strength: number][];
  frequencies: [word: string, frequency: number][];
}

export interface SiteIndex {
  manuals: string[];
  /** One for each language, since each has its own stems. */
  lexicons: (Omit<Lexicon, 'tables'> & { tables: Shards<SiteRow>[] })[];
}

/** `holders` has a manual's number times 10 plus its strength. */
type SiteRow = [key: string, word: string, role: number, holders: number[]];

interface SiteHead {
  manuals: string[];
  languages: { language: string; words: ShardList; spelling: ShardList }[];
}

/** A larger site gets this table, and a search opens only this many of its manuals. */
export const MOST_MANUALS = 5;
const FILE_SIZE = 16_000;
const STRONGEST = 9;
/** A word's strength is the sum of these, each for the best of its kind in the manual. */
const STRENGTH = { text: 4, node: 2, index: 2, other: 1 };
/** A name's confidence in percent, divided by this, gives its strength. */
const CONFIDENCE_STEP = 21;
/** The score if a manual has the query as a name, or as a prefix of one. Having all its words scores 1. */
const NAME_WORTH = { whole: 1, prefix: 0.3 };

export function digestOf(language: string, names: NameRow[], words: WordRow[]): Digest {
  const stems = new Map<string, { word: string; strengths: Partial<typeof STRENGTH> }>();
  const note = (key: string, word: string, kind: keyof typeof STRENGTH, strength: number): void => {
    if (!stems.has(key)) stems.set(key, { word, strengths: {} });
    const known = stems.get(key)!;
    // Keeps the stem's longest word, which matches the most prefixes.
    if (word.length > known.word.length) known.word = word;
    known.strengths[kind] = Math.max(known.strengths[kind] ?? 0, strength);
  };
  for (const [key, word, , postings] of words) {
    let [most, count, last] = [1, 0, -1];
    forEachPosting(postings, (node) => {
      count = node === last ? count + 1 : 1;
      last = node;
      most = Math.max(most, count);
    });
    note(key, word, 'text', Math.min(STRENGTH.text, 1 + Math.floor(Math.log2(most))));
  }
  const whole = new Map<string, number>();
  for (const [key, word, role, list] of names) {
    for (const [, , kind, measure] of list) {
      const group = kind === 'node' || kind === 'index' ? kind : 'other';
      if (role !== ROLE.name) note(key, word, group, STRENGTH[group]);
      else if (kind !== 'anchor') whole.set(key, Math.max(whole.get(key) ?? 0, measure));
    }
  }
  const rows: Digest['rows'] = [];
  for (const [key, { word, strengths }] of stems)
    rows.push([key, word, ROLE.token, Object.values(strengths).reduce((a, b) => a + b)]);
  for (const [key, confidence] of whole)
    rows.push([key, '', ROLE.name, Math.min(STRONGEST, Math.ceil(confidence / CONFIDENCE_STEP))]);
  return { language, rows, frequencies: [...countWords(words)] };
}

/** Stores the table, and gives the file for `openSiteIndex`. */
export async function writeSiteIndex(
  digests: [manual: string, digest: Digest][],
  store: Store,
  pause: Pause = () => undefined,
): Promise<string> {
  const byLanguage = new Map<string, number[]>();
  digests.forEach(([, { language }], manual) => append(byLanguage, language, manual));
  const head: SiteHead = { manuals: digests.map(([name]) => name), languages: [] };
  for (const [language, manuals] of byLanguage) {
    const rows = new Map<string, SiteRow>();
    const frequencies = new Map<string, number>();
    for (const manual of manuals) {
      const [, digest] = digests[manual];
      for (const [key, word, role, strength] of digest.rows) {
        const row = rows.get(role + key) ?? [key, word, role, []];
        if (word.length > row[1].length) row[1] = word;
        row[3].push(10 * manual + strength);
        rows.set(role + key, row);
      }
      for (const [word, frequency] of digest.frequencies)
        frequencies.set(word, Math.max(frequency, frequencies.get(word) ?? 0));
      await pause();
    }
    head.languages.push({
      language,
      words: await writeShards([...rows.values()], FILE_SIZE, store, pause),
      spelling: await writeShards(spellingRowsOf(frequencies), FILE_SIZE, store, pause),
    });
  }
  return store(JSON.stringify(head));
}

export async function openSiteIndex(headFile: string, loadFile: Load): Promise<SiteIndex> {
  const { manuals, languages } = (await loadFile(headFile)) as SiteHead;
  const load = cached(loadFile, CACHED_SHARDS);
  const lexicons = languages.map(async ({ language, words, spelling }) => ({
    language,
    stem: await stemmerFor(language),
    tables: [new Shards<SiteRow>(words, load)],
    spelling: async () => new Shards<SpellingRow>(spelling, load),
  }));
  return { manuals, lexicons: await Promise.all(lexicons) };
}

/** Scores each manual that has a term of the query. */
export async function scoreManuals(
  { manuals, lexicons }: SiteIndex,
  query: Query,
): Promise<Map<string, number>> {
  const scores = new Map<string, number>();
  const strengthsOf = (rows: Iterable<[SiteRow, number]>): number[] => {
    const strengths = manuals.map(() => 0);
    for (const [[, , , holders], similarity] of rows) {
      for (const holder of holders) {
        const manual = Math.floor(holder / 10);
        strengths[manual] = Math.max(strengths[manual], (similarity * (holder % 10)) / STRONGEST);
      }
    }
    return strengths;
  };
  const scoring = lexicons.map(async (lexicon) => {
    const [[table], name] = [lexicon.tables, foldName(query.text)];
    const terms = (await termsOf(query, lexicon)).filter(({ isStopWord }) => !isStopWord);
    const [nameRows, ...rows] = await Promise.all([
      query.isUnfinished ? table.startingWith(name, 1) : table.at(name),
      ...terms.map((term) => rowsOf(table, term, lexicon.stem)),
    ]);
    const byName = strengthsOf(
      nameRows
        .filter(([, , role]) => role === ROLE.name)
        .map((row) => [row, row[0] === name ? NAME_WORTH.whole : NAME_WORTH.prefix]),
    );
    const byTerm = rows.map(strengthsOf);
    const holders = byTerm.map((strengths) => strengths.reduce((a, b) => a + b, 0));
    const shares = sharesOf(terms, holders, manuals.length);
    manuals.forEach((manual, at) => {
      const score = byName[at] + weighted(shares, (term) => byTerm[term][at]);
      if (score > 0) scores.set(manual, score);
    });
  });
  await Promise.all(scoring);
  return scores;
}
