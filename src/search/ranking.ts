// Weighs what is known of each node's names and text, and orders the results.
import type { Entry } from '../entries/entry.ts';
import { append, type EntryTable } from '../entries/table.ts';
import type { Hit } from './hits.ts';
import type { NameMatch } from './name-index.ts';
import type { TextMatch } from './text-match.ts';

/** A result, before it is written out as a hit. */
export interface Ranked {
  kind: Hit['kind'];
  node: number;
  entry?: Entry;
  line: number;
  score: number;
}

/** docs/search.md says how these were chosen. */
const WEIGHTS = {
  coverage: 0.5,
  context: 0.35,
  frequency: 1,
  surroundings: 0.3,
  introduced: 0.3,
  cited: 1,
  fame: 0.2,
  nearness: 1,
  adjacency: 0.65,
  title: 0.8,
  heading: 0.1,
  definition: 0.3,
  option: 0.4,
  term: 0.45,
  index: 1.3,
  exactness: 1.5,
};
/** A node that holds less of the query is no result. */
const LEAST_COVERAGE = 0.15;
/** A title or entry that holds less of the query only helps its node, and is not listed itself. */
const LISTED_COVERAGE = 0.85;
/** For each further result in the same node. */
const REPEAT_PENALTY = 0.85;
const PASSAGES_READ = 60;
/** An index entry for a line up to this one is for the node as a whole. */
const NODE_START = 6;
/** An index entry further from its definition than this points at something else. */
const SAME_PLACE_LINES = 10;

export function rank(table: EntryTable, names: NameMatch[], texts: TextMatch[], limit: number): Ranked[] {
  const namesByNode = new Map<number, NameMatch[]>();
  for (const match of names) append(namesByNode, match.node, match);
  const textByNode = new Map(texts.map((match) => [match.node, match]));
  const nodes = [...new Set([...namesByNode.keys(), ...textByNode.keys()])].flatMap((node) => {
    const [own, text] = [namesByNode.get(node) ?? [], textByNode.get(node)];
    const listed = own.filter(({ coverage }) => coverage >= LISTED_COVERAGE);
    if (listed.length === 0 && (text?.coverage ?? 0) < LEAST_COVERAGE) return [];
    // Of several things with the name that is asked for, the manual itself links most to the likeliest.
    const cited = text && own.some(({ isExact }) => isExact) ? WEIGHTS.cited * text.cited : 0;
    return { node, listed, text, score: scoreOfNames(own) + (text ? scoreOfText(text) : 0) + cited };
  });

  const likeliest = nodes.sort(byScore).slice(0, Math.max(limit, PASSAGES_READ));
  const results = likeliest.flatMap(({ node, listed, text, score }): Ranked[] => {
    const { line = 1, nearness = 0, adjacency = 0 } = text?.passage() ?? {};
    const total = score + WEIGHTS.nearness * nearness + WEIGHTS.adjacency * adjacency;
    return listed.length > 0
      ? resultsInNode(table, listed, total)
      : [{ kind: 'text', node, line, score: total }];
  });
  return results.sort(byScore);
}

/** As Info's `i` orders them: exact matches as the index has them, and then the rest. Each place comes once. */
export function rankAsIndex(table: EntryTable, names: NameMatch[]): Ranked[] {
  const seen = new Set<string>();
  return names
    .filter(({ entry, coverage }) => entry && entry.kind !== 'heading' && coverage >= LISTED_COVERAGE)
    .map((match) => {
      const { kind, line } = match.entry!;
      const result = resultOf(table, match, match.isExact ? 2 + Number(kind === 'index') : match.likeness);
      return Math.abs(result.line - line) <= SAME_PLACE_LINES
        ? result
        : { ...result, kind, line, entry: match.entry };
    })
    .sort(byScore)
    .filter(({ node, line }) => seen.size < seen.add(`${node} ${line}`).size);
}

function resultsInNode(table: EntryTable, listed: NameMatch[], total: number): Ranked[] {
  const sorted = listed.map((match) => resultOf(table, match, scoreOfName(match))).sort(byScore);
  const best = sorted[0].score;
  const title = sorted.find(({ kind }) => kind === 'node');
  const seen = new Set<number | string>();
  // The signatures of one function are one result, and so are the index entries for one line.
  const distinct = sorted
    .map((result) =>
      title && result.kind === 'index' && result.line <= NODE_START
        ? { ...title, score: result.score }
        : result,
    )
    .filter(({ entry, line }) => {
      const keys = [line, entry?.kind === 'definition' ? entry.label : line];
      const isNew = !keys.some((key) => seen.has(key));
      for (const key of keys) seen.add(key);
      return isNew;
    });
  return distinct.map((result, index) => ({
    ...result,
    score: (total - best + result.score) * REPEAT_PENALTY ** index,
  }));
}

function resultOf(table: EntryTable, { node, entry }: NameMatch, score: number): Ranked {
  const subject = entry && table.subjectOf(entry);
  return { kind: subject?.kind ?? 'node', node, entry: subject, line: subject?.line ?? 1, score };
}

function scoreOfName({ entry, likeness, exactness }: NameMatch): number {
  return WEIGHTS[entry?.kind ?? 'title'] * likeness + WEIGHTS.exactness * exactness;
}

/** The best title, the best index entry and the best other entry each count, and the surest exact match. */
function scoreOfNames(matches: NameMatch[]): number {
  const best = { title: 0, index: 0, other: 0, exactness: 0 };
  for (const { entry, likeness, exactness } of matches) {
    const group = entry ? (entry.kind === 'index' ? 'index' : 'other') : 'title';
    best[group] = Math.max(best[group], WEIGHTS[entry?.kind ?? 'title'] * likeness);
    best.exactness = Math.max(best.exactness, WEIGHTS.exactness * exactness);
  }
  return best.title + best.index + best.other + best.exactness;
}

function scoreOfText(match: TextMatch): number {
  const measures = ['coverage', 'context', 'frequency', 'surroundings', 'introduced', 'fame'] as const;
  return measures.reduce((sum, measure) => sum + WEIGHTS[measure] * match[measure], 0);
}

function byScore(a: { score: number }, b: { score: number }): number {
  return b.score - a.score;
}
