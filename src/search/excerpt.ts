import { printable } from '../format/printable.ts';
import type { Hit } from './hits.ts';
import type { Stemmer } from './language.ts';
import { lineOfPosition } from './node-text.ts';
import { phrasePattern, type Query, requiredOf } from './query.ts';
import type { Range } from './ranges.ts';
import type { Term } from './terms.ts';
import { isOperator, isUnspaced, TOKEN, withoutAccents, wordsOf } from './words.ts';

/** The query and terms that matched. For a passage, `position` is that of its token. */
interface Finding {
  query: Query;
  terms: Term[];
  stem: Stemmer;
  position?: number;
}

/** Finds what to mark in a text, in order. */
type Marker = (text: string) => Range[];

const LENGTH = 220;
const BEFORE_MATCH = 50;
const LINES_AFTER = 8;
/** A drop in indentation of this much ends a description. The drop after a paragraph's first line is smaller. */
const DEDENT = 4;
const LONGEST_LINE = 2000;
/** The line below the header, a blank line, the title and its underline. */
const AFTER_TITLE = 5;
/** How far an index entry may point above the paragraph that it is for. */
const INDEX_SLACK = 3;

/** Adds an excerpt to a hit. A passage also gets its line and the text to highlight. */
export function describe(hit: Hit, text: string, finding: Finding): Hit {
  const marker = markerOf(finding);
  const found = finding.position === undefined ? hit.line : lineOfPosition(text, finding.position);
  const lines = text.split('\n', Math.max(found, AFTER_TITLE) + INDEX_SLACK + LINES_AFTER);
  const line = hit.kind === 'index' ? paragraphStart(lines, found) : found;
  // The title is in the hit already.
  const start = Math.max(line, /^([*=.-])\1+$/.test(lines[AFTER_TITLE - 2] ?? '') ? AFTER_TITLE : 1);
  const excerpt = excerptAt(lines, start, marker, hit.kind !== 'text' || start > line);
  const marked = hit.kind === 'text' ? (lines[line - 1] ?? '').slice(0, LONGEST_LINE) : '';
  const [range] = marker(marked);
  return { ...hit, line, excerpt, ...(range && { mark: printable(marked.slice(...range)) }) };
}

/** Some writers give an index entry the last line of the paragraph before its own. */
function paragraphStart(lines: string[], line: number): number {
  const isBlank = (at: number): boolean => lines[at - 1]?.trim() === '';
  const isParagraphEnd = line > AFTER_TITLE && !isBlank(line - 1) && isBlank(line + 1);
  return isParagraphEnd && lines[line + 1]?.trim() ? line + 2 : line;
}

/** Marks the query's phrases, or else its words in any inflection and their synonyms. */
function markerOf({ query, terms, stem }: Finding): Marker {
  const telling = terms.filter(({ weight, word }) => weight === 1 && !isOperator(word));
  const marked = telling.length > 0 ? telling : terms;
  const stems = new Set(
    marked.flatMap(({ word, compounds = [], synonyms = [] }) => [word, ...compounds, ...synonyms]).map(stem),
  );
  const isTyped = (other: string): boolean =>
    marked.some(
      ({ word, isPrefix }) => (isPrefix ? other.slice(0, word.length) : other) === withoutAccents(word),
    );
  const isMarked = (token: string): boolean =>
    wordsOf(token).some((word) => stems.has(stem(word)) || isTyped(withoutAccents(word)));
  const unspaced = terms.map(({ word }) => word).filter(isUnspaced);
  const patterns = [...requiredOf(query), ...unspaced].map(phrasePattern);
  const whole = phrasePattern(query.text);
  return (text) => {
    const matches = patterns.flatMap((pattern) => [...text.matchAll(pattern)]);
    if (query.phrases.length === 0)
      matches.push(...[...text.matchAll(TOKEN)].filter(([token]) => isMarked(token)));
    if (matches.length === 0) matches.push(...text.matchAll(whole));
    return matches
      .map(({ index, 0: found }): Range => [index, index + found.length])
      .sort((a, b) => a[0] - b[0]);
  };
}

/** An excerpt from a line on, or around the first match there, as alternating plain and highlighted text. */
export function excerptAt(lines: string[], line: number, marker: Marker, isFromStart = false): string[] {
  const before = isFromStart ? '' : tidy((lines[line - 2] ?? '').slice(-LENGTH));
  const following = passageOf(
    lines.slice(line - 1, line + LINES_AFTER).map((text) => text.slice(0, LONGEST_LINE)),
  );
  const text = `${before} ${tidy(following.join('\n'))}`.trim();
  const ranges = marker(text);
  const first = isFromStart ? 0 : (ranges.find(([, end]) => end > before.length)?.[0] ?? before.length);
  const start = first > BEFORE_MATCH ? wordStart(text, first - BEFORE_MATCH, first) : 0;
  const end = wordStart(text, start + LENGTH, start + LENGTH + BEFORE_MATCH);

  const parts: string[] = [];
  let at = start;
  for (const [from, to] of ranges) {
    if (from < start || from >= end || to <= at) continue;
    if (from <= at && parts.length > 0) parts[parts.length - 1] += text.slice(at, to);
    else parts.push(text.slice(at, from), text.slice(from, to));
    at = to;
  }
  parts.push(text.slice(at, end).trimEnd() + (end < text.length ? ' …' : ''));
  if (start > 0) parts[0] = `… ${parts[0]}`;
  return parts;
}

/** The lines up to where a description ends, and the next term or definition begins. */
function passageOf(lines: string[]): string[] {
  const filled = lines.filter((line) => line.trim());
  const indents = filled.map((line) => line.search(/\S/));
  const end = indents.findIndex((indent, at) => indent <= indents[0] && indent <= indents[at - 1] - DEDENT);
  return end < 0 ? filled : filled.slice(0, end);
}

/** The first start of a word from `from` on, or `from` itself if there is none before `limit`. */
function wordStart(text: string, from: number, limit: number): number {
  const space = text.indexOf(' ', from);
  if (space < 0 && limit >= text.length) return Math.min(limit, text.length);
  return space >= 0 && space < limit ? space + 1 : from;
}

/** Strips Info's markup, so that an excerpt reads roughly as the page does. */
function tidy(text: string): string {
  return printable(
    text
      .replace(/^ *(?:([*=._-])\1{2,}|\* Menu:)$/gm, '')
      .replace(/^ *-- [^:\n]{0,60}: /gm, '')
      .replace(/^\* ([^:\n]+)::/gm, '$1:')
      .replace(/\*note\s+|[‘\x7f]|’(?![a-z])/gi, '')
      .replace(/(?<=[\u2e80-\uffef])\n *(?=[\u2e80-\uffef])/g, '')
      .replace(/\s+/g, ' ')
      .trim(),
  );
}
