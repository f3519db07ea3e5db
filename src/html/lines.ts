// Gives text from HTML the lines that the same words have in Info, which addresses count in.
import { diffArrays } from 'diff';
import type { Inline } from '../document/tree.ts';

/** A paragraph, a heading, a term, an example or the like. */
export interface Passage {
  runs: Inline[][];
  /** Links tell it from its neighbours by its first line, so it cannot share that. */
  needsOwnLine: boolean;
  isPreformatted: boolean;
  line: number;
  lastLine: number;
}

export type InlineLeaf = Exclude<Inline, { children: Inline[] }>;

interface Word {
  text: string;
  at: number;
  line?: number;
}

/** Text that can move to a new line as a whole: a passage, or one line of an example. */
interface Segment {
  passage: Passage;
  /** Its offset in the passage's text. */
  start: number;
  text: string;
  words: Word[];
}

/** From an offset in a passage's text on, the text is on this line. */
type Cut = [offset: number, line: number];

/** A run of letters and digits, or one character of a script that has no spaces, such as Chinese. */
const WORD = /[\da-z\xc0-\u0dff\u1e00-\u1fff]+|[\u0e00-\u1dff\u3041-\ud7af]/gi;
/** Aligning takes time by the square of the words that differ. With more, each passage just takes the next line. */
const MOST_DIFFERENCES = 6000;
/** A segment is in Info if this many of its words are, or half of them. */
const SURE_WORDS = 5;
const FIRST_LINE = 2;

/**
 * Sets the lines of the passages and their leaves, and splits text where its line changes. What Info lacks
 * takes a free line between its neighbours, or else shares one. Gives the text of each line, by number.
 */
export function placeLines(passages: Passage[], infoText: string): string[] {
  const segments = passages.flatMap(segmentsOf);
  const words: Word[] = [];
  for (const segment of segments) for (const word of segment.words) words.push(word);
  align(words, wordsOfInfo(infoText));
  for (const segment of segments) segment.words = foundIn(segment);
  const latest = latestLinesOf(segments);

  const cutsOf = new Map<Passage, Cut[]>(passages.map((passage) => [passage, []]));
  let line = FIRST_LINE - 1;
  segments.forEach(({ passage, start, text, words }, index) => {
    const cuts = cutsOf.get(passage)!;
    const least = Math.max(FIRST_LINE, start === 0 && passage.needsOwnLine ? line + 1 : line);
    line = Math.max(least, words[0]?.line ?? Math.min(line + 1, latest[index]));
    cuts.push([start, line]);
    if (start === 0) passage.line = line;
    let end = 0;
    for (const word of passage.isPreformatted ? [] : words) {
      if (word.line! > line) {
        // The space and any bracket before a word go with it.
        const space = text.lastIndexOf(' ', word.at);
        cuts.push([space >= end ? space : word.at, (line = word.line!)]);
      }
      end = word.at + word.text.length;
    }
    passage.lastLine = line;
  });

  const lines: string[] = [];
  for (const [passage, cuts] of cutsOf) applyCuts(passage, cuts, lines);
  return lines;
}

/** The words that were found in Info. If they are few, they only happen to be those of a neighbour. */
function foundIn({ words }: Segment): Word[] {
  const found = words.filter(({ line }) => line);
  return found.length >= Math.min(SURE_WORDS, words.length / 2) ? found : [];
}

/** For each segment, the last line that it can take without moving those after it. */
function latestLinesOf(segments: Segment[]): number[] {
  const latest: number[] = [];
  let line = Infinity;
  for (let at = segments.length - 1; at >= 0; at--) {
    const { passage, start, words } = segments[at];
    latest[at] = line = words[0]?.line ?? line;
    if (words.length > 0 || (start === 0 && passage.needsOwnLine)) line--;
  }
  return latest;
}

export function leavesOf(inlines: Inline[], leaves: InlineLeaf[] = []): InlineLeaf[] {
  for (const inline of inlines) {
    if ('children' in inline) leavesOf(inline.children, leaves);
    else leaves.push(inline);
  }
  return leaves;
}

/** As Info would write it, near enough. */
function writtenAs(leaf: InlineLeaf): string {
  if (leaf.type === 'text') return leaf.text;
  return leaf.type === 'formula'
    ? leaf.tex.replace(/\s+/g, ' ')
    : leaf.type === 'footnoteMark'
      ? `(${leaf.label})`
      : ' ';
}

function wordsOf(text: string, line?: number, words: Word[] = []): Word[] {
  for (let word = WORD.exec(text); word; word = WORD.exec(text))
    words.push({ text: word[0].toLowerCase(), at: word.index, line });
  return words;
}

function segmentsOf(passage: Passage): Segment[] {
  const whole = passage.runs.map((run) => leavesOf(run).map(writtenAs).join('')).join('');
  let end = 0;
  return (passage.isPreformatted ? whole.split(/(?<=\n)/) : [whole]).map((text) => {
    end += text.length;
    return { passage, start: end - text.length, text, words: wordsOf(text) };
  });
}

/** Without the header, and without the entries of an index, which simply get a line each. */
function wordsOfInfo(text: string): Word[] {
  const isIndex = text.includes('\0\b[index');
  const words: Word[] = [];
  text.split('\n').forEach((line, index) => {
    if (index > 0 && !(isIndex && /^\* |\(line +\d+\)$/.test(line))) wordsOf(line, index + 1, words);
  });
  return words;
}

function align(words: Word[], infoWords: Word[]): void {
  // Words that only one side has cannot match, and would only slow the search down.
  const [ours, theirs] = [sharedWith(words, infoWords), sharedWith(infoWords, words)];
  const changes = diffArrays(
    theirs.map(({ text }) => text),
    ours.map(({ text }) => text),
    { maxEditLength: MOST_DIFFERENCES },
  );
  let [our, their] = [0, 0];
  for (const { added, removed, count } of changes ?? []) {
    if (!added && !removed) for (let at = 0; at < count; at++) ours[our + at].line = theirs[their + at].line;
    if (!removed) our += count;
    if (!added) their += count;
  }
}

function sharedWith(words: Word[], others: Word[]): Word[] {
  const known = new Set(others.map(({ text }) => text));
  return words.filter(({ text }) => known.has(text));
}

function applyCuts({ runs }: Passage, cuts: Cut[], lines: string[]): void {
  let offset = 0;
  let cut = 0;
  const currentLine = (): number => {
    while (cuts[cut + 1]?.[0] <= offset) cut++;
    return cuts[cut][1];
  };
  const show = (text: string, line: number): void => {
    const separator = offset === 0 && lines[line] ? ' ' : '';
    lines[line] = (lines[line] ?? '') + separator + text.replace(/[\n\xa0]/g, ' ');
    offset += text.length;
  };

  function split(run: Inline[]): void {
    for (const inline of run.splice(0)) {
      if (inline.type === 'text') {
        for (let piece = inline, rest = inline.text; rest; piece = { ...inline }) {
          // The first piece stays the same object, since ids refer to it.
          piece.line = currentLine();
          piece.text = rest.slice(0, (cuts[cut + 1]?.[0] ?? Infinity) - offset);
          rest = rest.slice(piece.text.length);
          show(piece.text, piece.line);
          run.push(piece);
        }
        continue;
      }
      if ('line' in inline) inline.line = currentLine();
      if ('children' in inline) split(inline.children);
      else show(writtenAs(inline), currentLine());
      run.push(inline);
    }
  }

  runs.forEach(split);
}
