import { eastAsianWidth } from 'get-east-asian-width';
import { directivesIn } from '../format/directives.ts';
import { printable } from '../format/printable.ts';
import type { Image } from './tree.ts';

export interface Line {
  number: number;
  /** With tabs expanded and no white space at the end. Empty if the line is blank. */
  text: string;
  /** As written. */
  raw: string;
  indent: number;
  /** The columns of a label that was cut off, which still count in telling whether the line is full. */
  lostWidth?: number;
}

/** Stands in a line for the image with this index. The text's own control characters are gone by then. */
export const IMAGE_MARK = /\0(\d+)\x08/;

const TAB_STOP = 8;
// DEL stays for now, as it quotes names.
const STRAY_CONTROLS = /[\0-\x08\x0b-\x1f\x80-\x9f]+/g;

/** `ESC [ 1 m`, which only a terminal can show. */
const COLOUR_ESCAPES = /\x1b\[[\d;]{0,40}m/g;

const directives = new WeakMap<Image, string>();

/** An image as it was written. */
export function directiveOf(image: Image): string {
  return directives.get(image)!;
}

/** The lines after the header, and the images that are marked in them. */
export function readLines(text: string): { lines: Line[]; images: Image[] } {
  const lines: Line[] = [];
  const images: Image[] = [];
  let number = 1;
  let open = { number, raw: '' };
  const append = (stretch: string): void => {
    const parts = stretch.replace(COLOUR_ESCAPES, '').replace(STRAY_CONTROLS, printable).split('\n');
    open.raw += parts[0];
    for (let index = 1; index < parts.length; index++) {
      lines.push(makeLine(open.number, open.raw));
      open = { number: ++number, raw: parts[index] };
    }
  };

  let at = 0;
  for (const { start, end, image } of directivesIn(text)) {
    append(text.slice(at, start));
    if (image) {
      open.raw += `\0${images.length}\b`;
      images.push({ type: 'image', line: number, ...image });
      directives.set(images.at(-1)!, text.slice(start, end));
    }
    number += text.slice(start, end).split('\n').length - 1;
    at = end;
  }
  append(text.slice(at));
  if (open.raw) lines.push(makeLine(open.number, open.raw));
  return { lines: lines.slice(1), images };
}

export function makeLine(number: number, raw: string): Line {
  const text = trimEnd(raw.includes('\t') ? expandTabs(raw) : raw);
  let indent = 0;
  while (text.charCodeAt(indent) === 0x20) indent++;
  return { number, text, raw, indent };
}

function trimEnd(text: string): string {
  let end = text.length;
  while (text.charCodeAt(end - 1) === 0x20) end--;
  return text.slice(0, end);
}

function expandTabs(raw: string): string {
  let column = 0;
  const parts = raw.split('\t').map((part, index) => {
    const padding = index === 0 ? 0 : TAB_STOP - (column % TAB_STOP);
    column += padding + widthOf(part);
    return ' '.repeat(padding) + part;
  });
  return parts.join('');
}

const ONE_COLUMN_EACH = /^[ -~\xa0-\u02ff\u2010-\u2027]*$/;
const NO_COLUMNS = /[\p{Mn}\p{Me}\p{Cf}\x7f]/u;

/** Columns on a terminal, which is what writers count. */
export function widthOf(text: string): number {
  if (ONE_COLUMN_EACH.test(text)) return text.length;
  let width = 0;
  for (const character of text)
    width += NO_COLUMNS.test(character) ? 0 : eastAsianWidth(character.codePointAt(0)!);
  return width;
}

/** The line's width had the first word of the next stayed on it. */
export function widthWithNextWord(line: Line, next: Line): number {
  const { text, indent } = next;
  // Text without spaces breaks anywhere, except before closing punctuation.
  const isUnspaced = text.charCodeAt(indent) >= 0x1100 && widthOf(text[indent]) === 2;
  const word = text.slice(indent, isUnspaced ? indent + 2 : (text.indexOf(' ', indent) + 1 || Infinity) - 1);
  // Writers put two spaces after a sentence.
  const space = /[.?!][)'’”"\]]{0,3}$/.test(line.text.slice(-4)) ? 2 : 1;
  return widthOf(line.text) + (line.lostWidth ?? 0) + space + widthOf(word);
}

export function contentOf(line: Line): string {
  return line.text.slice(line.indent);
}

export function isBlank(line: Line | undefined): boolean {
  return !line?.text;
}

export function skipBlanks(lines: Line[], from: number): number {
  let at = from;
  while (at < lines.length && isBlank(lines[at])) at++;
  return at;
}

/** The last line before this one that is not blank, or -1. */
export function lastBefore(lines: Line[], at: number): number {
  let last = at - 1;
  while (last >= 0 && isBlank(lines[last])) last--;
  return last;
}

/** Where the lines stop that follow `from` without a blank and pass the test. */
export function endOfRun(
  lines: Line[],
  from: number,
  belongs: (line: Line, index: number) => boolean = () => true,
): number {
  let end = from;
  while (!isBlank(lines[end]) && belongs(lines[end], end)) end++;
  return end;
}

/** Where the lines stop that are indented this far, not counting blank ones at the end. */
export function endOfIndented(lines: Line[], from: number, indent: number): number {
  let end = from;
  for (let at = from; at < lines.length && (isBlank(lines[at]) || lines[at].indent >= indent); at++) {
    if (!isBlank(lines[at])) end = at + 1;
  }
  return end;
}

/** The line with spaces in place of its first characters, such as a list's bullet. */
export function blankOut(line: Line, length: number): Line {
  return makeLine(line.number, ' '.repeat(length) + line.text.slice(length));
}

export function smallestIndent(lines: Line[]): number {
  const smallest = lines.reduce(
    (least, line) => (isBlank(line) ? least : Math.min(least, line.indent)),
    Infinity,
  );
  return Number.isFinite(smallest) ? smallest : 0;
}
