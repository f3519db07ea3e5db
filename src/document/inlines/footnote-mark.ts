import { checkTarget } from '../context.ts';
import type { FootnoteMark, Inline } from '../tree.ts';
import { readNote } from './reference.ts';
import type { InlineRule } from './run.ts';

/** How much each `(1)` looks like a mark. `settleMarks` needs it once the whole node is read. */
const likelihoods = new WeakMap<FootnoteMark, number>();

export const footnoteMark: InlineRule = {
  trigger: /\(\d{1,4}\)/,
  read(run, at) {
    const end = run.text.indexOf(')', at) + 1;
    const mark = {
      type: 'footnoteMark' as const,
      label: run.text.slice(at + 1, end - 1),
      line: run.lineAt(at),
    };

    // Where notes have a node of their own, a reference to it follows the mark.
    const pointer = /^\s\(\*note\s/i.test(run.text.slice(end, end + 8)) ? readNote(run, end + 2) : undefined;
    if (pointer && /-Footnote(s|-\d+)$/.test(pointer.target.node) && run.text[pointer.end] === ')') {
      const { target, isBroken } = checkTarget(pointer.target, run.context);
      if (!isBroken) return { inlines: [{ ...mark, note: target }], end: pointer.end + 1 };
    }

    const note = run.context.footnoteLines.get(mark.label);
    if (note === undefined) return undefined;
    const inline = { ...mark, note };
    likelihoods.set(
      inline,
      likelihood(run.text.slice(Math.max(0, at - 30), at), run.text.slice(end, end + 12)),
    );
    return { inlines: [inline], end };
  },
};

function likelihood(before: string, after: string): number {
  if (before === '') return 0;
  if (/\s$/.test(before)) return /[.,;:]\s+$/.test(before) && !/^\s\p{Ll}/u.test(after) ? 2 : 1;
  if (/[.,;:?!)”"。、]$/.test(before)) return 4;
  const isManPage = /^\s+man(ual|\b)/.test(after) || /\b(see|man)\s+\S+$/i.test(before);
  return isManPage ? 1.5 : 3;
}

/**
 * Each note has one mark, and marks come in order. Any other `(1)`, as in `ls(1)`, becomes text again.
 * Gives the line of each note's mark.
 */
export function settleMarks(marks: FootnoteMark[]): Map<string, number> {
  const chosen = new Map<string, FootnoteMark>();
  const scoreOf = (mark: FootnoteMark): number =>
    likelihoods.get(mark)! + (mark.label === '1' || chosen.has(String(Number(mark.label) - 1)) ? 4 : 0);
  const scores = new Map<string, number>();
  const candidates = marks.filter((mark) => likelihoods.has(mark));
  for (const mark of candidates) {
    const isTooLate = chosen.has(mark.label) && scores.get(String(Number(mark.label) + 1))! >= 7;
    if (isTooLate || scoreOf(mark) <= (scores.get(mark.label) ?? -1)) continue;
    scores.set(mark.label, scoreOf(mark));
    chosen.set(mark.label, mark);
  }
  for (const mark of candidates) if (chosen.get(mark.label) !== mark) turnIntoText(mark);
  return new Map([...chosen].map(([label, { line }]) => [label, line]));
}

function turnIntoText(mark: Partial<FootnoteMark>): void {
  const text: Inline = { type: 'text', text: `(${mark.label})`, line: mark.line! };
  delete mark.label;
  delete mark.note;
  Object.assign(mark, text);
}
