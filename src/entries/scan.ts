// Finds a node's headings, definitions and terms by their layout alone. Typesetting would be surer about
// odd terms, but takes twenty times as long.
import { DEFINITION_START, locateName } from '../document/signature.ts';
import { detached } from '../format/detached.ts';
import { printable } from '../format/printable.ts';
import { definitionOf, termOf } from './entry-names.ts';
import type { Entry } from './entry.ts';

const STEP = 5;
const BLANK = -1;
const MOST_TERMS = 30;
const LONGEST_TERM = 160;
const MOST_SIGNATURE_LINES = 12;
const UNDERLINE = /^([*=.-])\1{2,}$/;
const MARKED_TERM = /^(?:[‘`']|<\p{Lu}|(?:--?|–)[\w[])/u;
/** Up to five words that neither end a sentence nor lead on to an example. */
const PLAIN_TERM = /^[\p{L}_$@%."“<~/](?:\S* ){0,4}\S*(?<![.:,;{])$/u;
const PROSE_START = /^(?:[\p{Lu}\p{Lo}][\p{Ll}\p{Lo}]*,? [\p{L}‘`'*]|\p{Lo}{4}|[‘`])/u;

/** The entries in a node's text, in order. The heading that it starts with is its title, and no entry. */
export function scanNode(node: string, text: string): Entry[] {
  const lines = text.split('\n');
  const indents = lines.map((line) => line.search(/\S/));
  const entries: Entry[] = [];
  const add = (at: number, { kind, label, category }: Omit<Entry, 'node' | 'line'>): void => {
    if (label)
      entries.push({
        kind,
        label: detached(label),
        node,
        line: at + 1,
        category: category && detached(category),
      });
  };
  /** The definitions whose descriptions have not ended, outermost first. */
  const open: { indent: number; entry: Entry }[] = [];

  for (let at = 1, previous = 0; at < lines.length; at++) {
    const indent = indents[at];
    if (indent === BLANK) continue;
    while (open.length > 0 && indent <= open.at(-1)!.indent) open.pop();
    const signature = lines[at][indent] === '-' ? signatureAt(lines, indents, at) : undefined;
    if (signature) {
      add(at, definitionOf(signature, open.at(-1)?.entry));
      open.push({ indent, entry: entries.at(-1)! });
    } else if (indent === 0 && previous === at - 1 && isUnderlined(lines[previous], lines[at])) {
      if (previous > 2) add(previous, { kind: 'heading', label: shownText(lines[previous]) });
    } else if (previous > 0 && indent === indents[previous] + STEP && indent % STEP === 0) {
      for (const term of termsBefore(lines, indents, previous, at)) add(term, termOf(shownText(lines[term])));
    }
    previous = at;
  }
  return entries;
}

/** A line without the marks round its code and emphasis, and without the targets of its references. */
function shownText(line: string): string {
  return printable(
    line
      .replace(/\*note\s+([^:]{1,100}):(?::|\s+[^.,]{1,100}\.?)/gi, '$1')
      .replace(/‘(.[^‘’]*)’/g, '$1')
      .replace(/(?<![^\s([])[`']([^`']+|.)'(?!\w)/g, '$1')
      .replace(/(?<![^\s([])_([^\s_][^_]*)_(?!\w)/g, '$1')
      .replace(/\s+/g, ' ')
      .trim(),
  );
}

function isUnderlined(line: string, below: string): boolean {
  // A wide character has two below it. A table's head has gaps between its columns.
  const fits = below.length >= line.length - 2 && below.length <= 2 * line.length;
  return fits && UNDERLINE.test(below) && !line.includes('   ');
}

function signatureAt(
  lines: string[],
  indents: number[],
  at: number,
): Parameters<typeof definitionOf>[0] | undefined {
  const indent = indents[at];
  // The oldest writers put the dashes at the margin.
  const isPlaced = indent % STEP === 1 || (indent === 0 && lines[at].startsWith('-- '));
  let text = lines[at].slice(indent);
  if (!isPlaced || !DEFINITION_START.test(text)) return undefined;
  for (let next = at + 1; next < at + MOST_SIGNATURE_LINES && indents[next] === indent + 2 * STEP - 1; next++)
    text += `\n${lines[next].trimStart()}`;
  const { category, nameStart, nameEnd } = locateName(text);
  const name = shownText(text.slice(nameStart, nameEnd));
  return name
    ? { category: printable(category), name, rest: printable(text.slice(nameEnd).split('\n')[0]) }
    : undefined;
}

/** The lines that end at `last` and are terms for the description at `body`. */
function termsBefore(lines: string[], indents: number[], last: number, body: number): number[] {
  const indent = indents[last];
  const isProse = PROSE_START.test(lines[body].slice(indents[body], indents[body] + 40));
  const isDirect = body === last + 1;
  const terms: number[] = [];
  for (let at = last; at > 0 && indents[at] === indent; at--) {
    const text = lines[at].trim();
    if (UNDERLINE.test(text)) break;
    if (text.length > LONGEST_TERM || terms.length === MOST_TERMS) return [];
    const isTerm = MARKED_TERM.test(text)
      ? (isDirect || isProse) && !/\p{L}[.:]$|[’'][.:]$/u.test(text)
      : isProse && isDirect && PLAIN_TERM.test(text);
    if (!isTerm) return [];
    terms.unshift(at);
  }
  return terms;
}
