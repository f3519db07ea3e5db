import { checkTarget } from '../context.ts';
import type { Block, Footnote, FootnoteMark, Inline } from '../tree.ts';
import { readNote } from './reference.ts';
import type { InlineRule } from './run.ts';

/** How much each `(1)` looks like a mark. `settleMarks` needs it once the whole node is read. */
const likelihoods = new WeakMap<FootnoteMark, number>();

/** From the least likely mark to the most. */
const LOOKS = {
  /** `(1) First` */
  likeNumbering: 0,
  /** `either (1) this` */
  loose: 1,
  /** `see ls(1)` */
  likeManPage: 1.5,
  /** `a claim. (1) Then` */
  afterSentence: 2,
  /** `a claim(1)` */
  attached: 3,
  /** `a claim.(1)` */
  afterPunctuation: 4,
};
/** Following the mark before it counts for as much as any look. */
const IN_ORDER = LOOKS.afterPunctuation;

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
  if (before === '') return LOOKS.likeNumbering;
  if (/\s$/.test(before))
    return /[.,;:]\s+$/.test(before) && !/^\s\p{Ll}/u.test(after) ? LOOKS.afterSentence : LOOKS.loose;
  if (/[.,;:?!)”"。、]$/.test(before)) return LOOKS.afterPunctuation;
  const isManPage = /^\s+man(ual|\b)/.test(after) || /\b(see|man)\s+\S+$/i.test(before);
  return isManPage ? LOOKS.likeManPage : LOOKS.attached;
}

/**
 * Each note has one mark, and marks come in order. Any other `(1)`, as in `ls(1)`, becomes text again.
 * Gives the line of each note's mark.
 */
export function settleMarks(marks: FootnoteMark[]): Map<string, number> {
  const chosen = new Map<string, FootnoteMark>();
  const scoreOf = (mark: FootnoteMark): number =>
    likelihoods.get(mark)! +
    (mark.label === '1' || chosen.has(String(Number(mark.label) - 1)) ? IN_ORDER : 0);
  const scores = new Map<string, number>();
  const candidates = marks.filter((mark) => likelihoods.has(mark));
  for (const mark of candidates) {
    const isTooLate =
      chosen.has(mark.label) && scores.get(String(Number(mark.label) + 1))! >= IN_ORDER + LOOKS.attached;
    if (isTooLate || scoreOf(mark) <= (scores.get(mark.label) ?? -1)) continue;
    scores.set(mark.label, scoreOf(mark));
    chosen.set(mark.label, mark);
  }
  for (const mark of candidates) if (chosen.get(mark.label) !== mark) turnIntoText(mark);
  return new Map([...chosen].map(([label, { line }]) => [label, line]));
}

/** Sphinx makes a footnote of each outside link. Where a note is only an address, its mark leads straight there. */
export function linkMarksToAddresses(marks: FootnoteMark[], notes: Footnote[]): void {
  const urls = new Map(notes.map(({ line, blocks }) => [line, addressOf(blocks)]));
  for (const mark of marks) {
    const url = typeof mark.note === 'number' && urls.get(mark.note);
    if (url) mark.url = url;
  }
}

function addressOf([block, ...more]: Block[]): string | undefined {
  if (more.length > 0 || (block?.type !== 'paragraph' && block?.type !== 'example')) return undefined;
  const [first, ...rest] = block.content.filter(
    (inline) => inline.type !== 'text' || /[^\s.]/.test(inline.text),
  );
  return first?.type === 'webLink' && rest.length === 0 ? first.url : undefined;
}

function turnIntoText(mark: Partial<FootnoteMark>): void {
  const text: Inline = { type: 'text', text: `(${mark.label})`, line: mark.line! };
  delete mark.label;
  delete mark.note;
  Object.assign(mark, text);
}
