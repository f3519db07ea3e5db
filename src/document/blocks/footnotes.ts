import type { Context } from '../context.ts';
import { STEP } from '../layout.ts';
import { contentOf, isBlank, type Line, makeLine } from '../lines.ts';
import type { Footnote } from '../tree.ts';
import { parseBlocks } from './index.ts';

interface NoteLines {
  label: string;
  lines: Line[];
}

/** `---------- Footnotes ----------`, in any language. */
const DIVIDER = /^ {0,4}-{5,} \p{L}[\p{L} ]{2,30} -{5,}$/u;
const NOTE_START = /^\((\d{1,4})\)(?: +|$)/;

export function isFootnoteNode(name: string): boolean {
  return name.endsWith('-Footnotes');
}

/** Parts a node's body from its footnotes, which follow a divider or fill a node of their own. */
export function splitFootnotes(lines: Line[], nodeName: string): { body: Line[]; notes: NoteLines[] } {
  const divider = lines.findLastIndex(({ text }) => text.endsWith('-----') && DIVIDER.test(text));
  if (divider < 0 && !isFootnoteNode(nodeName)) return { body: lines, notes: [] };

  const before: Line[] = [];
  const notes: NoteLines[] = [];
  for (let at = divider + 1; at < lines.length; at++) {
    const line = lines[at];
    const start = line.indent < STEP ? NOTE_START.exec(contentOf(line)) : null;
    // A note may hold a paragraph that starts with a number of its own.
    const isNext =
      notes.length === 0 ||
      (Number(start?.[1]) === Number(notes.at(-1)!.label) + 1 && (isBlank(lines[at - 1]) || line.indent > 0));
    if (start && isNext) notes.push({ label: start[1], lines: [withoutLabel(line, start[0].length)] });
    else (notes.at(-1)?.lines ?? before).push(line);
  }
  if (notes.length === 0) return { body: lines, notes };
  return { body: [...lines.slice(0, Math.max(0, divider)), ...before], notes };
}

function withoutLabel(line: Line, length: number): Line {
  return { ...makeLine(line.number, contentOf(line).slice(length)), lostWidth: line.indent + length };
}

export function parseFootnotes(notes: NoteLines[], context: Context): Footnote[] {
  const inner = { ...context, footnoteLines: new Map<string, number>() };
  return notes.map(({ label, lines }) => ({
    label,
    line: lines[0].number,
    blocks: parseBlocks(lines, 0, inner, 'other'),
  }));
}
