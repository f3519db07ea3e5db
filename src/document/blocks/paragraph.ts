import { isCodeLine, isProseLine, mayStartStatement } from '../code-lines.ts';
import { parseProse, pieceOf } from '../inlines/index.ts';
import { STEP } from '../layout.ts';
import { contentOf, endOfRun, type Line } from '../lines.ts';
import { isBrokenEarly, isLoneReference, isQuoted, startsLikeCode } from '../prose.ts';
import { isAttribution } from './attribution.ts';
import { calloutOf, withStrongLabel } from './callout.ts';
import { isDefinitionLine } from './definition.ts';
import { headingRank } from './heading.ts';
import { isMenuLine } from './menu.ts';
import { loneImage } from './picture.ts';
import type { BlockMatch, Scope } from './scope.ts';
import { endsIntroduction, isFullProse } from './touching.ts';

const MOST_TERMS_AFTER_TEXT = 8;

/** Where the lines end that could be one paragraph with this one. Only the first may be indented. */
export function endOfParagraph(scope: Scope, at: number, limit = Infinity): number {
  const { lines, margin } = scope;
  const second = lines[at + 1];
  // Files written by hand may indent whole paragraphs a little.
  const isShifted =
    second &&
    second.indent < margin + STEP &&
    second.indent <= lines[at].indent &&
    !startsItem(second, margin);
  const indent = isShifted ? second.indent : margin;
  const mayIntroduce = !startsLikeCode(contentOf(lines[at])) || !isCodeLine(lines[at], scope.context.dialect);
  return endOfRun(lines, at + 1, (line, index) => {
    // Old writers carry the second of two spaces over to the next line.
    const isAligned =
      line.indent === indent ||
      (line.indent === indent + 1 &&
        isFullProse(scope, index - 1) &&
        isProseLine(line, scope.context.dialect));
    if (index >= at + limit || !isAligned || isDefinitionLine(line, margin)) return false;
    if (isMenuLine(scope, index) || headingRank(lines, index) || isAttribution(line)) return false;
    if (mayIntroduce && endsIntroduction(scope, index)) return false;
    const follows = /[.:]$/.test(lines[index - 1].text) && !isQuoted(lines[index - 1]);
    return !(follows && (loneImage(line) !== undefined || startsTerms(scope, index)));
  });
}

/** A table of terms may follow its introduction without a blank line. */
function startsTerms({ lines, margin }: Scope, at: number): boolean {
  const end = endOfRun(
    lines,
    at,
    (line, index) => index < at + MOST_TERMS_AFTER_TEXT && line.indent === margin && isQuoted(line),
  );
  return end > at && lines[end]?.indent === margin + STEP;
}

function startsItem(line: Line, margin: number): boolean {
  return line.indent > margin && /^([^\p{L}\p{N}]|\d+\.) /u.test(contentOf(line));
}

export function paragraph(scope: Scope, at: number): BlockMatch {
  const { lines, context } = scope;
  const next = endOfParagraph(scope, at);
  const run = lines.slice(at, next);
  const entries = entriesIn(run);
  const pieces = run.map((line, index) => ({
    ...pieceOf(line),
    breaks:
      index + 1 < run.length &&
      (entries.has(run[index + 1]) || isBrokenOnPurpose(line, run[index + 1], scope)),
  }));
  const callout = calloutOf(pieces[0].text);
  if (!callout) return { block: { type: 'paragraph', content: parseProse(pieces, context) }, next };
  const content = withStrongLabel(parseProse(pieces, context), pieces[0].text.slice(0, callout.length));
  return { block: { type: 'paragraph', callout: callout.kind, content }, next };
}

/** The lines of a list made by hand: several start with one dash or star, or with one call as the first line does. */
function entriesIn(run: Line[]): Set<Line> {
  const call = /^(?:[‘`']\w+ ?|\w{2,})\(/.exec(contentOf(run[0]))?.[0];
  const starts = call ? ['- ', '* ', call] : ['- ', '* '];
  const lists = starts.map((start) => run.filter((line) => line.text.startsWith(start, line.indent)));
  return new Set(lists.filter((list) => list.length > 1).flat());
}

function isBrokenOnPurpose(line: Line, next: Line, { context: { dialect } }: Scope): boolean {
  if ((isLoneReference(line) && isLoneReference(next)) || (dialect.isSphinx && line.raw.endsWith(' ')))
    return true;
  if ([line, next].every((each) => /^(?:[‘`'][^‘’`']+[’']|<[^<>]+>)$/.test(contentOf(each)))) return true;
  if (!isBrokenEarly(line, next, dialect)) return false;
  const continuesSentence =
    /[\p{L},]$/u.test(line.text) && /^\p{Ll}/u.test(contentOf(next)) && !mayStartStatement(next, dialect);
  return !continuesSentence && !dialect.isRagged && !/\*note$/i.test(line.text);
}
