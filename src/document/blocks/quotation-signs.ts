// What tells the start of a quotation from that of an example, which has the same indent.
import { readReference } from '../../format/reference.ts';
import type { Context } from '../context.ts';
import { STEP } from '../layout.ts';
import { contentOf, endOfRun, isBlank, lastBefore, type Line, skipBlanks } from '../lines.ts';
import {
  hasGap,
  isAddress,
  isLabelled,
  isNumberedLabel,
  isMarkedTerm,
  isQuoted,
  isSentences,
  isSurelyProse,
  joined,
  readingOf,
  READS,
  startsLikeCode,
  startsSentence,
  WORDS,
  wordShare,
} from '../prose.ts';
import { isAttribution } from './attribution.ts';
import { calloutOf } from './callout.ts';
import { isDefinitionLine } from './definition.ts';
import { markerOf } from './list.ts';
import type { Scope } from './scope.ts';

const LOOKAHEAD = 30;

/** The lines of an item that are searched for markup. */
const ITEM_LOOKAHEAD = 4;

/** The lines from here on that have one indent. */
export function runAt(lines: Line[], at: number): Line[] {
  return lines.slice(
    at,
    endOfRun(lines, at, (line, index) => index < at + LOOKAHEAD && line.indent === lines[at].indent),
  );
}

/** The margin of the quotation that starts at this line, if the text itself shows one. */
export function quotationMargin(scope: Scope, at: number): number | undefined {
  const { lines, margin, context } = scope;
  const line = lines[at];
  const inner = margin + STEP;
  if (line.indent < inner) return undefined;
  if (markerOf(line, inner)?.isStandard || isDefinitionLine(line, inner))
    return isQuotedItem(scope, at) ? inner : undefined;
  const run = runAt(lines, at);
  const isOnStep = (line.indent - margin) % STEP === 0;
  if (isOnStep && (isEpigraph(lines, at) || isLinked(run, context))) return line.indent;
  if (isSurelyProse(run, context.dialect)) {
    const below = lines[at + run.length];
    const isAlone = isBlank(below) || below.indent < line.indent || below.indent > line.indent + 1;
    return isAlone && (line.indent === inner || run.length > 1) ? line.indent : undefined;
  }
  return line.indent === inner && (startsIndentedTerms(scope, at) || leadsIntoProse(scope, at, run))
    ? inner
    : undefined;
}

/** Whether a table of terms starts here. It takes markup in the terms, and prose somewhere in their description. */
export function startsIndentedTerms({ lines, context: { dialect } }: Scope, at: number): boolean {
  const run = runAt(lines, at);
  const inner = run[0].indent + STEP;
  const bodyAt = at + run.length;
  const isCurly = dialect.hasCurlyQuotes && run.every((line) => contentOf(line).startsWith('‘'));
  if (!isCurly && !run.every((line) => (isQuoted(line) && !line.text.endsWith('>')) || isMarkedTerm(line)))
    return false;
  if (lines[bodyAt]?.indent === inner && !isBlank(lines[bodyAt])) {
    const below = runAt(lines, bodyAt);
    const isWords = readingOf(below, dialect) >= READS.asWords && /\p{Ll}/u.test(joined(below));
    if (isWords || (isCurly && run.every(isMarkedTerm))) return true;
  }
  const body = lines.slice(bodyAt, bodyAt + LOOKAHEAD);
  for (let start = skipBlanks(body, 0); body[start]?.indent >= inner;) {
    const chunk = runAt(body, start);
    if (chunk[0].indent === inner && readingOf(chunk, dialect) >= READS.likelyProse) return true;
    start = skipBlanks(body, start + chunk.length);
  }
  return false;
}

/** A list or a definition inside a quotation, and not text that only looks like one in an example. */
function isQuotedItem({ lines, context: { dialect } }: Scope, at: number): boolean {
  const end = endOfRun(lines, at, (_, index) => index < at + ITEM_LOOKAHEAD);
  const text = joined(lines.slice(at, end));
  const hasMarkup = (dialect.hasCurlyQuotes && /[‘•]/.test(text)) || /\*note\s| _\w+_ /i.test(text);
  return hasMarkup || (!!dialect.hasExamplesInQuotations && wordShare(text) >= WORDS.most);
}

/** A title, a term or a short sentence is prose if what follows it is. */
function leadsIntoProse({ lines, context: { dialect } }: Scope, at: number, run: Line[]): boolean {
  const text = joined(run);
  // *Note*
  if (/^\*\p{Lu}[^*]+\*:?$/u.test(text) && wordShare(text) >= WORDS.half) return true;
  // *Exercise 1.2:* Evaluate
  if (isNumberedLabel(text) && (text.startsWith('*') || readingOf(run, dialect) >= READS.asWords))
    return true;
  const next = skipBlanks(lines, at + run.length);
  if (next === lines.length || lines[next].indent < run[0].indent) return false;
  const offset = lines[next].indent - run[0].indent;
  const following = runAt(lines, next);
  // Consider this program:
  if (
    offset >= STEP &&
    next > at + run.length &&
    dialect.hasExamplesInQuotations &&
    startsSentence(text) &&
    readingOf(run, dialect) >= READS.asWords
  )
    return true;
  const isProse =
    offset === 0 ? isSurelyProse(following, dialect) : !!markerOf(lines[next], run[0].indent)?.isStandard;
  if (!isProse || startsAnother(joined(following))) return false;
  return (
    (isSentences(run, dialect) && wordShare(text) >= WORDS.all) ||
    (dialect.isSphinx && /^\p{Lu}[\p{L} ]+:$/u.test(text))
  );
}

/** Where the block before introduces no example, it takes less to be a quotation. */
export function marginAfterText(scope: Scope, at: number): number | undefined {
  const { lines, margin } = scope;
  return lines[at].indent === margin + STEP && (isTitleBlock(scope) || isQuotedAfterText(scope, at))
    ? margin + STEP
    : undefined;
}

function isQuotedAfterText({ lines, blocks, container, context: { dialect } }: Scope, at: number): boolean {
  const before = blocks.at(-1);
  const run = runAt(lines, at);
  const below = lines[at + run.length];
  if (!before || (below?.indent > lines[at].indent && !markerOf(below, lines[at].indent))) return false;
  const text = joined(run);
  const isWords = readingOf(run, dialect) >= READS.asWords;
  const lead = before.type === 'paragraph' ? lines[lastBefore(lines, at)].text : '';
  //    • ‘fire (pot)’
  //           Fires the pot
  const describesItem =
    container === 'item' &&
    blocks.length === 1 &&
    !isBlank(lines[at - 1]) &&
    (/[’']$/.test(lead) || /^ *[\w-]+$/.test(lead));
  if (describesItem) return isWords || isLabelled(text);
  // Where code stands at the margin, what is indented is mostly a quotation.
  if (dialect.hasCodeAtMargin) return isLabelled(text) || (isWords && startsSentence(text));
  if (before.type === 'heading' && isLabelled(text)) return isWords;
  const isClosed = before.type === 'heading' || lead.endsWith('.');
  return isClosed && isSentences(run, dialect) && wordShare(text) >= WORDS.all && !text.endsWith(':');
}

/** Sphinx puts the title, the author and the copyright below Top's heading. */
export function isTitleBlock({ blocks, container, context }: Scope): boolean {
  return (
    context.dialect.isSphinx && context.source.name === 'Top' && container === 'node' && blocks.length === 1
  );
}

export function isEpigraph(lines: Line[], at: number): boolean {
  const end = endOfRun(lines, at, (_, index) => index < at + LOOKAHEAD);
  return (
    lines.slice(Math.max(at + 1, end - 2), end).some(isAttribution) &&
    wordShare(joined(lines.slice(at, end))) > WORDS.many
  );
}

/** An address in brackets is prose, and so are words with a working reference, however their lines end. So is any markup, for Sphinx. */
export function isLinked(run: Line[], { dialect, names }: Context): boolean {
  const text = joined(run);
  if (startsLikeCode(text) || run.some(hasGap)) return false;
  const note = /\*note\s+/i.exec(text);
  const target = note && readReference(text, note.index + note[0].length, names)?.target;
  const isWordy = (): boolean => wordShare(text) > WORDS.nearlyAll;
  if (isAddress(text)) return true;
  if (dialect.isSphinx) return !!target || (/‘.*’/.test(text) && isWordy());
  return !!target && target.manual === undefined && names.has(target.node) && isWordy();
}

/** A quotation's label is at its start. */
export function startsAnother(text: string): boolean {
  return isNumberedLabel(text) || calloutOf(text) !== undefined;
}
