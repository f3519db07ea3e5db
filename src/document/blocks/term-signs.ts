// What tells terms from a paragraph, which also stands at the margin above indented text.
import { isWholeStatement } from '../code-lines.ts';
import { STEP } from '../layout.ts';
import { contentOf, endOfRun, isBlank, type Line, skipBlanks } from '../lines.ts';
import {
  endsSentence,
  hasGap,
  isFilled,
  isLoneReference,
  isMarkedTerm,
  isQuoted,
  joined,
  readingOf,
  READS,
  WORDS,
  wordShare,
} from '../prose.ts';
import { hasQuotationLabel } from './body.ts';
import { isDefinitionLine } from './definition.ts';
import { headingRank } from './heading.ts';
import { markerOf } from './list.ts';
import { isMenuLine } from './menu.ts';
import { endOfParagraph } from './paragraph.ts';
import { runAt, startsIndentedTerms } from './quotation-signs.ts';
import type { Scope } from './scope.ts';
import { wrapsInBrackets } from './statements.ts';

const MOST_TERMS = 60;

/** `Done.` and `Kiln is open.` may be terms. With more words, a sentence introduces what follows. */
const MOST_WORDS_IN_TERM = 3;

/** A blank line may part a term from its description only if the term is this short. */
const LONGEST_DETACHED_TERM = 49;

/** A line that passes the fill column by more than this was not filled. */
const OVERHANG = 8;

/** Where the terms end that start at this line, if any do. After other terms it takes less. */
export function endOfTerms(scope: Scope, at: number, isInList: boolean): number | undefined {
  const { lines, margin } = scope;
  if (lines[at].indent !== margin || headingRank(lines, at) || isMenuLine(scope, at)) return undefined;
  if (wrapsInBrackets(scope, at) && isWholeStatement(lines[at], scope.context.dialect)) return undefined;
  const synopsisEnd = endOfSynopsis(scope, at);
  if (synopsisEnd !== undefined) return synopsisEnd;
  const end = endOfParagraph(scope, at, MOST_TERMS);
  const body = lines[skipBlanks(lines, end)];
  const hasBody = body !== undefined && body.indent >= margin + STEP;
  const areTerms = hasBody ? isDescribed(scope, at, end, isInList) : isBareTerm(scope, at, end, isInList);
  return areTerms ? end : undefined;
}

/** A term without a description only counts among others. */
function isBareTerm(scope: Scope, at: number, end: number, isInList: boolean): boolean {
  const { lines, margin } = scope;
  const run = lines.slice(at, end);
  const nextAt = skipBlanks(lines, end);
  const next = lines[nextAt]?.indent === margin ? lines[nextAt] : undefined;
  if (!isBlank(lines[end])) return false;
  const isBeforeTerm = next !== undefined && lines[nextAt + 1]?.indent >= margin + STEP;
  // ‘speed’: slow | fast
  const isCode = (line: Line): boolean =>
    isQuoted(line) || (/^‘[^’]+’:/.test(contentOf(line)) && !endsSentence(line.text));
  if (!run.every(isCode) || /^<\w+:/.test(contentOf(run[0]))) {
    const isName = (line: Line): boolean =>
      joined([line]).split(' ').length <= MOST_WORDS_IN_TERM &&
      !/[,、]$/.test(line.text) &&
      !endsSentence(line.text);
    if (isInList && isBeforeTerm && [...run, next].every(isMarkedTerm)) return true;
    return isInList && isBeforeTerm && [...run, next].every(isName) && !isConnective(joined(run));
  }
  const after = lines
    .slice(end, end + MOST_TERMS)
    .findIndex((line) => !isBlank(line) && !(line.indent === margin && isCode(line)));
  return (
    isInList || (after > 0 && lines[end + after].indent >= margin + STEP && !isBlank(lines[end + after - 1]))
  );
}

/** A paragraph before an example looks the same, so the wording on both sides has to decide. */
function isDescribed(scope: Scope, at: number, end: number, isInList: boolean): boolean {
  const run = scope.lines.slice(at, end);
  const bodyAt = skipBlanks(scope.lines, end);
  const isDirect = bodyAt === end;
  const isCode = run.every(isQuoted);
  if (isCode && (isDirect || isInList)) return true;
  if (isDirect && run.every(isMarkedTerm) && (isInList || isFollowedByMarkedTerm(scope, bodyAt))) return true;
  if (!isCode && isParagraph(run, scope)) return false;
  // It introduces terms that are indented.
  if (!isCode && !isDirect && isMarkedTerm(scope.lines[bodyAt]) && startsIndentedTerms(scope, bodyAt))
    return false;
  const reading = readingOfBody(scope, bodyAt);
  if (isCode || (isDirect && run.every(isMarkedTerm))) return reading >= READS.asWords;

  // Sphinx ends a term with a link, and so with a period: `Module *note dbm: 30.`
  const text = joined(run.slice(-1)).replace(/\*note ([^:]+): [0-9a-f]+\.$/, '$1');
  const prose = isInList ? READS.likelyProse : READS.surelyProse;
  // Why is the kiln cold?
  if (text.endsWith('?') && run.length === 1) return reading >= prose;
  // Write this:
  if (/[:,;]$/.test(text) || (endsSentence(text) && text.split(' ').length > MOST_WORDS_IN_TERM)) {
    if (isConnective(text.slice(0, -1))) return false;
    if (!isDirect) return reading >= prose && isDetachedSentence(scope, at, bodyAt, isInList);
    return reading >= (/^\P{Ll}\S*( \S+){0,2}$/u.test(text) ? READS.likelyProse : prose);
  }
  // For example, you could type
  if (!isInList && /^\p{Lu}\p{Ll}*( \S+){5}/u.test(text) && wordShare(text) > WORDS.nearlyAll)
    return isDirect && reading === READS.surelyProse;
  if (!isDirect) {
    const isShort = text.length <= LONGEST_DETACHED_TERM || scope.context.dialect.isSphinx;
    return (
      reading >= READS.likelyProse &&
      (isInList || isShort) &&
      !hasQuotationLabel(contentOf(scope.lines[bodyAt]))
    );
  }
  if (reading > READS.asWords) return true;
  return !isConnective(text) && (isInList || (reading === READS.asWords && isFollowedByTerm(scope, bodyAt)));
}

function isFollowedByMarkedTerm({ lines, margin }: Scope, bodyAt: number): boolean {
  const next = lines
    .slice(bodyAt, bodyAt + MOST_TERMS)
    .find((line) => !isBlank(line) && line.indent <= margin);
  return next?.indent === margin && isMarkedTerm(next);
}

/** One sentence above a quotation looks the same, unless the pattern repeats. */
function isDetachedSentence(
  { lines, margin }: Scope,
  at: number,
  bodyAt: number,
  isInList: boolean,
): boolean {
  const isHeadline = (index: number): boolean =>
    lines[index]?.indent === margin &&
    isBlank(lines[index + 1]) &&
    /^\S+:$|\.$/.test(contentOf(lines[index])) &&
    lines[index + 2]?.indent === margin + STEP &&
    !hasQuotationLabel(contentOf(lines[index + 2]));
  if (!isHeadline(at) || isInList) return isHeadline(at);
  const next = lines
    .slice(bodyAt, bodyAt + MOST_TERMS)
    .findIndex((line) => !isBlank(line) && line.indent < margin + STEP);
  return next > 0 && isHeadline(bodyAt + next);
}

/**
 * Long terms look filled, and their authors may wrap them. What is no prose, above what surely is, must be terms.
 *
 *     fire [ -c CONE ] [ -s SPEED ]
 *         [ POT ... ]
 *          Fires the pots, one after the other, until ...
 */
function endOfSynopsis(scope: Scope, at: number): number | undefined {
  const { lines, margin, context } = scope;
  const isPart = (line: Line, index: number): boolean => {
    const offset = line.indent - margin;
    if (index >= at + MOST_TERMS || offset === STEP) return false;
    if (offset > STEP) return /^[[{]/.test(contentOf(line)) || lines[index - 1].text.endsWith(',');
    return offset === 0 || !(markerOf(line, margin) || isDefinitionLine(line, margin));
  };
  const end = endOfRun(lines, at, isPart);
  const bodyAt = skipBlanks(lines, end);
  if (lines[bodyAt]?.indent !== margin + STEP || (bodyAt > end && context.dialect.hasCodeAtMargin))
    return undefined;
  const run = lines.slice(at, end);
  const isSynopsis = (line: Line): boolean =>
    !contentOf(line).includes(' ') || wordShare(contentOf(line)) < WORDS.most;
  return run.length > 1 &&
    isSynopsis(run[0]) &&
    !run.some(({ text }) => endsSentence(text)) &&
    readingOfBody(scope, bodyAt) === READS.surelyProse
    ? end
    : undefined;
}

/** Whether the lines are a drawing, or hold a paragraph. */
function isParagraph(run: Line[], { context: { dialect } }: Scope): boolean {
  if (run.some(hasGap) && wordShare(joined(run)) < WORDS.half) return true;
  const runsOn = (line: Line, at: number): boolean =>
    !isQuoted(line) &&
    line.text.length <= dialect.fillColumn + OVERHANG &&
    isFilled([line, run[at + 1]], dialect) &&
    (at === 0 || wordShare(contentOf(line)) >= WORDS.nearlyAll);
  return run.slice(0, -1).some(runsOn);
}

/** Words that lead from one example to the next, such as "or" and "is the same as". */
function isConnective(text: string): boolean {
  return /^\p{Ll}{2,}( \p{Ll}+)*$/u.test(text);
}

function readingOfBody({ lines, margin, context }: Scope, at: number): number {
  const inner = margin + STEP;
  if (markerOf(lines[at], inner)?.isStandard || isDefinitionLine(lines[at], inner)) return READS.surelyProse;
  // The description may start with an example of its own, which DocBook follows with a link to each mark in it.
  if (lines[at].indent >= inner + STEP) {
    const after = lines
      .slice(at, at + MOST_TERMS)
      .findIndex((line) => !isBlank(line) && line.indent < inner + STEP);
    const goesOn =
      after > 0 &&
      lines[at + after].indent === inner &&
      isBlank(lines[at + after - 1]) &&
      isLoneReference(lines[at + after]);
    return goesOn ? READS.surelyProse : READS.asWords;
  }
  return lines[at].indent === inner ? readingOf(runAt(lines, at), context.dialect) : READS.asCode;
}

function isFollowedByTerm({ lines, margin }: Scope, bodyAt: number): boolean {
  const next = skipBlanks(lines, bodyAt + runAt(lines, bodyAt).length);
  return (
    lines[next]?.indent === margin &&
    lines[next + 1]?.indent === margin + STEP &&
    !endsSentence(lines[next].text)
  );
}
