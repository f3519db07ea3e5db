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
  WORDS,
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
/** `Done.` and `Kiln is open.` may be terms. With more words, a sentence introduces what follows. */
const MOST_WORDS_IN_TERM = 3;
/** A blank line may part a term from its description only if the term is this short. */
const LONGEST_DETACHED_TERM = 49;
/** A line that passes the fill column by more than this was not filled. */
const OVERHANG = 8;

/** How well the text below a term reads as its description. */
const READS = { asCode: -1, asWords: 0, likelyProse: 1, surelyProse: 2 };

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
  const introduces =
    /[:,;]$/.test(text) || (endsSentence(text) && text.split(' ').length > MOST_WORDS_IN_TERM);
  const isDirect = bodyAt === end;
  if (isCode && (isDirect || isInList)) return end;
  const evidence = descriptionEvidence(scope, bodyAt);
  if (isCode) return evidence >= READS.asWords ? end : undefined;
  // Why is the kiln cold?
  if (text.endsWith('?') && run.length === 1)
    return evidence === READS.surelyProse || (isInList && evidence === READS.likelyProse) ? end : undefined;
  // Write this:
  if (introduces)
    return isDirect &&
      evidence >=
        (isInList || /^\P{Ll}\S*( \S+){0,2}$/u.test(text) ? READS.likelyProse : READS.surelyProse) &&
      !isConnective(text.slice(0, -1))
      ? end
      : undefined;
  // For example, you could type
  if (!isInList && /^\p{Lu}\p{Ll}*( \S+){5}/u.test(text) && wordShare(text) > WORDS.nearlyAll)
    return isDirect && evidence === READS.surelyProse ? end : undefined;
  if (isInList && isDirect) return evidence > READS.asWords || !isConnective(text) ? end : undefined;
  if (isDirect)
    return evidence > READS.asWords ||
      (evidence === READS.asWords && isFollowedByTerm(scope, bodyAt) && !isConnective(text))
      ? end
      : undefined;
  return evidence >= READS.likelyProse &&
    (isInList || text.length <= LONGEST_DETACHED_TERM || scope.context.dialect.isSphinx)
    ? end
    : undefined;
}

function isParagraph(run: Line[], { context: { dialect } }: Scope): boolean {
  if (run.some(hasGap) && wordShare(joined(run)) < 0.5) return true;
  return (
    run.length > 1 &&
    isFilled(run.slice(0, 2), dialect) &&
    !isQuoted(run[0]) &&
    run[0].text.length <= dialect.fillColumn + OVERHANG
  );
}

/** Words that lead from one example to the next, such as "or" and "is the same as". */
function isConnective(text: string): boolean {
  return /^\p{Ll}+( \p{Ll}+)*$/u.test(text);
}

function descriptionEvidence({ lines, margin, context: { dialect } }: Scope, at: number): number {
  const inner = margin + STEP;
  if (markerOf(lines[at], inner)?.isStandard || isDefinitionLine(lines[at], inner)) return READS.surelyProse;
  if (lines[at].indent >= inner + STEP) return READS.asWords;
  if (lines[at].indent !== inner) return READS.asCode;
  const run = runAt(lines, at);
  if (isSurelyProse(run, dialect)) return READS.surelyProse;
  if (isLikelyProse(run, dialect) && isFilled(run, dialect)) return READS.likelyProse;
  const text = joined(run);
  if (run.every(isQuoted) && dialect.hasCurlyQuotes) return READS.likelyProse;
  return !startsLikeCode(text) && !run.some(hasGap) && isFilled(run, dialect) && wordShare(text) >= WORDS.most
    ? READS.asWords
    : READS.asCode;
}

function isFollowedByTerm({ lines, margin }: Scope, bodyAt: number): boolean {
  const next = skipBlanks(lines, bodyAt + runAt(lines, bodyAt).length);
  return (
    lines[next]?.indent === margin &&
    lines[next + 1]?.indent === margin + STEP &&
    !endsSentence(lines[next].text)
  );
}
