import { readReference, type Reference } from '../../format/reference.ts';
import { checkTarget, linkTo } from '../context.ts';
import { widthOf } from '../lines.ts';
import type { Inline } from '../tree.ts';
import { plainText } from '../walk.ts';
import { code } from './code.ts';
import { emphasis } from './emphasis.ts';
import { image } from './image.ts';
import { leadingWord } from './leading-word.ts';
import { grammarOf, type InlineRule, type Run } from './run.ts';

const TRIGGER = /\*[Nn][Oo][Tt][Ee]\s/;

/** Labels may be styled, but hold no further links. */
export const LABEL = grammarOf([
  image,
  code(grammarOf([image])),
  emphasis,
  { trigger: /\x7f/, read: (_, at) => ({ inlines: [], end: at + 1 }) },
]);

export function readNote(run: Run, at: number): (Reference & { labelStart: number }) | undefined {
  const labelStart = at + (/^\*note\s+/i.exec(run.text.slice(at, at + 200))?.[0].length ?? 0);
  const found = labelStart > at ? readReference(run.text, labelStart, run.context.names) : undefined;
  if (!found || !found.target.node) return undefined;
  // A label that runs over the end of a quotation or into the next reference is prose about references.
  const isRunOn = /\*note\s|\n\s*\n/i.test(run.text.slice(labelStart, found.end));
  return isRunOn ? undefined : { ...found, labelStart };
}

/** `*Note Label: Node.` as part of a sentence. */
export const reference: InlineRule = {
  trigger: TRIGGER,
  read(run, at) {
    const note = readNote(run, at);
    if (!note) return undefined;
    const link = linkTo(note.target, labelOf(run, note), run.context);
    const word = leadingWord(run, at, note.end, link);
    const lead: Inline[] = word ? [{ type: 'text', text: word, line: run.lineAt(at) }] : [];
    return { inlines: [...lead, link], end: note.end + Number(isAddedPeriod(run, at, note)) };
  },
};

/** A reference that stays as written. */
export const literalReference: InlineRule = {
  trigger: TRIGGER,
  read(run, at) {
    const note = readNote(run, at);
    return (
      note && {
        inlines: [linkTo(note.target, run.parse(at, note.end, UNQUOTING), run.context)],
        end: note.end,
      }
    );
  },
};

/** In code, `*note` may be what the text is about, so it is a link only if its target is real. */
export const referenceInCode: InlineRule = {
  trigger: TRIGGER,
  read(run, at) {
    const note = readNote(run, at);
    if (!note) return undefined;
    const { target, isBroken } = checkTarget(note.target, run.context);
    if (isBroken) return undefined;
    if (target.manual !== undefined && run.context.isAboutTexinfo) return literalReference.read(run, at);
    const [rest] = run.text.slice(note.end, note.end + 200).split('\n', 1);
    // The rest of its cell, in a table that was left as it is. The next cell may even touch the period.
    const cell = /^\.(?=[\w*‘])|^.*?(?= {2}|\*[Nn]ote|[\0\x7f]|$)/s.exec(rest)![0];
    const written = run.text.slice(at, note.end);
    const hasColumns =
      / {3}|^\.[\w*‘]/.test(rest.trimEnd()) || /\S {3,}$/.test(run.text.slice(Math.max(0, at - 80), at));
    if (!hasColumns || written.includes('\n')) return reference.read(run, at);
    // Spaces take the place of the markup, so that the columns stay.
    const label = labelOf(run, note);
    const period = Number(!note.isBare && cell.startsWith('.'));
    const room = cell === rest.trimEnd() ? 0 : widthOf(written) + period - widthOf(plainText(label));
    const text = cell.slice(period) + ' '.repeat(Math.max(0, room));
    const after: Inline[] = text ? [{ type: 'text', text, line: run.lineAt(at) }] : [];
    return { inlines: [linkTo(note.target, label, run.context), ...after], end: note.end + cell.length };
  },
};

export const UNQUOTING = grammarOf([image, LABEL.rules.at(-1)!]);

function labelOf(run: Run, note: Reference & { labelStart: number }): Inline[] {
  const { manual, node } = note.target;
  if (!note.isBare) return run.parse(note.labelStart, note.labelEnd, LABEL);
  // A name is no prose: its quotes and underscores are its own.
  if (manual === undefined) return run.parse(note.labelStart, note.labelEnd, UNQUOTING);
  return [
    {
      type: 'text',
      text: manual === run.context.source.manual ? node : labelOfOtherManual(manual, node),
      line: run.lineAt(note.labelStart),
    },
  ];
}

export function labelOfOtherManual(manual: string, node: string): string {
  return node === 'Top' ? manual : `${node} (${manual})`;
}

/** The writer adds a period to end the target when the source had no punctuation there. */
function isAddedPeriod({ text, context, breaksAt }: Run, start: number, { end, isBare }: Reference): boolean {
  if (text[end] !== '.') return false;
  const after = text.slice(end + 1, end + 4);
  const startsSentence = text[start + 1] === 'N';
  // (*note Label: Node.)
  if (after.startsWith(')')) return !startsSentence;
  if (isBare) return false;
  // A reference that is a whole cell or line.
  if (after === '')
    return !startsSentence && (start === 0 || text.slice(start - 2, start) === '| ' || breaksAt(start - 1));
  if (after.startsWith('\n') && breaksAt(end) && !startsSentence) return true;
  // *note Label: Node.  The next sentence
  if (after.startsWith('  ') || after.startsWith('..')) return false;
  if (after.startsWith('\n')) return !/^\n[("“_*‘`']?[\p{Lu}\p{Lo}]|^\n[‘*]/u.test(after);
  // A ragged writer keeps the author's single space after a sentence.
  return !((context.dialect.isRagged || startsSentence) && /^ \*?\p{Lu}/u.test(after));
}
