import { parseProse, pieceOf } from '../inlines/index.ts';
import { endOfIndented, isBlank, type Line, skipBlanks } from '../lines.ts';
import {
  endsSentence,
  hasGap,
  isFilled,
  isLikelyProse,
  isQuoted,
  isSurelyProse,
  joined,
  startsLikeCode,
  wordShare,
} from '../prose.ts';
import type { BlockOf } from '../tree.ts';
import { isDefinitionLine } from './definition.ts';
import { headingRank } from './heading.ts';
import { markerOf } from './list.ts';
import { isMenuLine } from './menu.ts';
import { endOfParagraph } from './paragraph.ts';
import { runAt } from './quotation.ts';
import { type BlockRule, type Scope, STEP } from './scope.ts';

const MOST_TERMS = 60;

/** Terms at the margin, each group with its description one step in. */
export const terms: BlockRule = (scope, at) => {
  const { lines, margin, context } = scope;
  const items: BlockOf<'terms'>['items'] = [];
  let end = at;
  for (let start = at; start < lines.length; start = skipBlanks(lines, end)) {
    const termsEnd = endOfTerms(scope, start, items.length > 0);
    if (termsEnd === undefined) break;
    end = endOfIndented(lines, termsEnd, margin + STEP);
    items.push({
      terms: lines.slice(start, termsEnd).map((line) => parseProse([pieceOf(line)], context)),
      blocks: scope.parse(lines.slice(termsEnd, end), margin + STEP),
    });
  }
  return items.length > 0 ? { block: { type: 'terms', items }, next: end } : undefined;
};

/** A paragraph before an example looks the same, so the wording on both sides has to decide. */
function endOfTerms(scope: Scope, at: number, isInList: boolean): number | undefined {
  const { lines, margin } = scope;
  if (lines[at].indent !== margin || headingRank(lines, at) || isMenuLine(scope, at)) return undefined;
  const end = endOfParagraph(scope, at, MOST_TERMS);
  const run = lines.slice(at, end);
  const bodyAt = skipBlanks(lines, end);
  const body = lines[bodyAt];
  const isCode = run.every(isQuoted);
  if (!isCode && isParagraph(run, scope)) return undefined;

  if (!body || body.indent < margin + STEP) {
    // A term without a description only counts among others.
    const isBeforeTerm =
      body?.indent === margin && isQuoted(body) && lines[bodyAt + 1]?.indent >= margin + STEP;
    return isCode && isBlank(lines[end]) && (isInList || isBeforeTerm) ? end : undefined;
  }
  const text = joined(run.slice(-1));
  const introduces = /[:,;]$/.test(text) || (endsSentence(text) && text.split(' ').length > 3);
  const isDirect = bodyAt === end;
  if (isCode && (isDirect || isInList)) return end;
  const evidence = descriptionEvidence(scope, bodyAt);
  if (isCode) return evidence >= 0 ? end : undefined;
  if (text.endsWith('?') && run.length === 1)
    return evidence === 2 || (isInList && evidence === 1) ? end : undefined;
  if (introduces)
    return isDirect &&
      evidence >= (isInList || /^\P{Ll}\S*( \S+){0,2}$/u.test(text) ? 1 : 2) &&
      !isConnective(text.slice(0, -1))
      ? end
      : undefined;
  if (!isInList && /^\p{Lu}\p{Ll}*( \S+){5}/u.test(text) && wordShare(text) > 0.8)
    return isDirect && evidence === 2 ? end : undefined;
  if (isInList && isDirect) return evidence > 0 || !isConnective(text) ? end : undefined;
  if (isDirect)
    return evidence > 0 || (evidence === 0 && isFollowedByTerm(scope, bodyAt) && !isConnective(text))
      ? end
      : undefined;
  return evidence >= 1 && (isInList || text.length < 50 || scope.context.dialect.isSphinx) ? end : undefined;
}

function isParagraph(run: Line[], { context: { dialect } }: Scope): boolean {
  if (run.some(hasGap) && wordShare(joined(run)) < 0.5) return true;
  return (
    run.length > 1 &&
    isFilled(run.slice(0, 2), dialect) &&
    !isQuoted(run[0]) &&
    run[0].text.length <= dialect.fillColumn + 8
  );
}

/** Words that lead from one example to the next, such as "or" and "is the same as". */
function isConnective(text: string): boolean {
  return /^\p{Ll}+( \p{Ll}+)*$/u.test(text);
}

/** From 2 for sure prose down to -1 for code. */
function descriptionEvidence({ lines, margin, context: { dialect } }: Scope, at: number): number {
  const inner = margin + STEP;
  if (markerOf(lines[at], inner)?.isStandard || isDefinitionLine(lines[at], inner)) return 2;
  if (lines[at].indent >= inner + STEP) return 0;
  if (lines[at].indent !== inner) return -1;
  const run = runAt(lines, at);
  if (isSurelyProse(run, dialect)) return 2;
  if (isLikelyProse(run, dialect) && isFilled(run, dialect)) return 1;
  const text = joined(run);
  if (run.every(isQuoted) && dialect.hasCurlyQuotes) return 1;
  return !startsLikeCode(text) && !run.some(hasGap) && isFilled(run, dialect) && wordShare(text) >= 0.7
    ? 0
    : -1;
}

function isFollowedByTerm({ lines, margin }: Scope, bodyAt: number): boolean {
  const next = skipBlanks(lines, bodyAt + runAt(lines, bodyAt).length);
  return (
    lines[next]?.indent === margin &&
    lines[next + 1]?.indent === margin + STEP &&
    !endsSentence(lines[next].text)
  );
}
