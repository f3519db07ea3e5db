import { isCodeLine, isWholeStatement } from '../code-lines.ts';
import { parseExample } from '../inlines/index.ts';
import { PARAGRAPH_INDENT, STEP } from '../layout.ts';
import { contentOf, endOfRun, isBlank, type Line, skipBlanks, smallestIndent } from '../lines.ts';
import {
  endsSentence,
  hasProseMarkup,
  isFilled,
  joined,
  startsLikeCode,
  startsSentence,
  WORDS,
  wordShare,
} from '../prose.ts';
import { isAttribution } from './attribution.ts';
import { isDefinitionLine } from './definition.ts';
import { markerOf } from './list.ts';
import { interruptsExample } from './quotation.ts';
import type { BlockMatch, BlockRule, Scope } from './scope.ts';

const DEEPEST_FIRST_LINE = 8;

export function exampleOf({ lines, margin, context }: Scope, at: number, next: number): BlockMatch {
  const taken = lines.slice(at, next);
  const indent = Math.min(smallestIndent(taken), margin + STEP);
  const pieces = taken.map((line) => ({ text: withoutIndent(line, indent), number: line.number }));
  return { block: { type: 'example', content: parseExample(pieces, context) }, next };
}

/** Tabs after the writer's own indentation are the author's, and a Makefile needs them. */
function withoutIndent({ raw, text }: Line, indent: number): string {
  return raw.slice(0, indent).includes('\t') ? text.slice(indent) : raw.slice(indent);
}

/** Indented text that no other rule has claimed. */
export const example: BlockRule = (scope, at) => {
  const { lines, margin } = scope;

  const isInside = (line: Line, index: number): boolean =>
    line.indent >= margin + STEP ||
    isOddlyIndentedCode(scope, index, at) ||
    (index > at &&
      lines[at].indent < margin + STEP &&
      !isBlank(lines[index - 1]) &&
      isCodeLine(line, scope.context.dialect));
  if (!isInside(lines[at], at) || isIndentedParagraph(scope, at)) return undefined;
  let end = endOfRun(lines, at, isInside);
  for (
    let next = skipBlanks(lines, end);
    next < lines.length && isInside(lines[next], next);
    next = skipBlanks(lines, end)
  ) {
    if (interruptsExample(scope, next, end - 1) || isIndentedParagraph(scope, next)) break;
    end = endOfRun(lines, next, isInside);
  }
  return exampleOf(scope, at, end);
};

/** `@verbatim` adds no indent, so its author's own may be less than a step. */
function isOddlyIndentedCode(
  { lines, margin, context: { dialect } }: Scope,
  at: number,
  start: number,
): boolean {
  const line = lines[at];
  const isOdd = line.indent > margin && (margin > 0 || line.indent !== PARAGRAPH_INDENT);
  if (
    !isOdd ||
    dialect.isRagged ||
    markerOf(line, margin) ||
    isDefinitionLine(line, margin) ||
    isAttribution(line)
  )
    return false;
  const text = contentOf(line);
  if (
    startsLikeCode(text) ||
    isWholeStatement(line, dialect) ||
    (at > start && !(isBlank(lines[at - 1]) && startsSentence(text)))
  )
    return true;
  return wordShare(text) < WORDS.half && !hasProseMarkup(text, dialect) && !/\0|https?:/.test(text);
}

/** A manual may ask for a deep first-line indent, with `@paragraphindent`. */
function isIndentedParagraph({ lines, margin, context }: Scope, at: number): boolean {
  const pair = lines.slice(at, at + 2);
  const runsOn =
    !isBlank(pair[1]) && pair[1].indent === margin && pair[0].indent <= margin + DEEPEST_FIRST_LINE;
  if (!runsOn || margin > 0) return false;
  // Chinese and Japanese authors end lines by hand, so a sentence that goes on is the only sign.
  if (pair.every((line) => /^[\u3041-\u9fff]/.test(contentOf(line)))) return !endsSentence(pair[0].text);
  return (
    /^\p{Lu}/u.test(contentOf(pair[0])) &&
    isFilled(pair, context.dialect) &&
    wordShare(joined(pair)) > WORDS.nearlyAll
  );
}
