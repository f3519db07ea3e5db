import { STEP } from '../layout.ts';
import { contentOf, endOfRun, type Line, skipBlanks } from '../lines.ts';
import {
  endsSentence,
  hasProseMarkup,
  isLikelyProse,
  isQuoted,
  isSentences,
  joined,
  readingOf,
  READS,
} from '../prose.ts';
import { quotationOf } from './callout.ts';
import {
  isEpigraph,
  isLinked,
  isTitleBlock,
  marginAfterText,
  quotationMargin,
  runAt,
  startsAnother,
  startsIndentedTerms,
} from './quotation-signs.ts';
import type { BlockRule, Scope } from './scope.ts';

/** Indented text that is prose. */
export const quotation: BlockRule = (scope, at) => {
  const { lines } = scope;
  const margin = quotationMargin(scope, at) ?? marginAfterText(scope, at);
  if (margin === undefined) return undefined;
  const isInside = (line: Line): boolean => line.indent >= margin;
  let end = endOfRun(lines, at, isInside);
  for (
    let next = skipBlanks(lines, end);
    next < lines.length && isInside(lines[next]);
    next = skipBlanks(lines, end)
  ) {
    if (lines[next].indent === margin && !isTitleBlock(scope) && !continuesQuotation(scope, end - 1, next))
      break;
    end = endOfRun(lines, next, isInside);
  }
  return {
    block: quotationOf(scope.parse(lines.slice(at, end), margin)),
    next: end,
  };
};

/** An example may follow a quotation at the same indent, and so may another quotation. */
function continuesQuotation(scope: Scope, last: number, at: number): boolean {
  const { lines, context } = scope;
  const { dialect } = context;
  const run = runAt(lines, at);
  const text = joined(run);
  if (startsAnother(text)) return false;
  if (startsIndentedTerms(scope, at)) return true;
  if (isLikelyProse(run, dialect) || isQuoted(run[0]) || isEpigraph(lines, at) || isLinked(run, context))
    return true;
  if (isSentences(run, dialect) || (dialect.hasCurlyQuotes && hasProseMarkup(text, dialect))) return true;
  // Words that lead to the quotation's own examples, or on from them: `or`
  const isBetweenExamples = [lines[last], lines[skipBlanks(lines, at + run.length)]].some(
    (line) => line?.indent >= run[0].indent + STEP,
  );
  return isBetweenExamples && readingOf(run, dialect) >= READS.asWords;
}

/** An example may be full of sentences too, so it takes more to end one than to start a quotation. */
export function interruptsExample(scope: Scope, at: number, last: number): boolean {
  if (quotationMargin(scope, at) === undefined) return false;
  const {
    lines,
    margin,
    context: { dialect },
  } = scope;
  const run = runAt(lines, at);
  const text = joined(run);
  if (startsAnother(text)) return true;
  if (dialect.hasCurlyQuotes && hasProseMarkup(text, dialect)) return true;
  if (lines[at].indent !== margin + STEP) return false;
  // An example may quote a document or a function's help, but then words lead up to this.
  const above = contentOf(lines[last]);
  const followsCode = /^[^@\\>].*[;})]$/.test(above) && !endsSentence(above);
  return (
    !!dialect.hasExamplesInQuotations || (followsCode && run.length > 1 && hasProseMarkup(text, dialect))
  );
}
