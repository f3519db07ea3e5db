import { parseExample } from '../inlines/index.ts';
import { contentOf, endOfRun, isBlank, type Line, skipBlanks, smallestIndent } from '../lines.ts';
import {
  endsSentence,
  hasGap,
  hasProseMarkup,
  isFilled,
  isLikelyProse,
  isOverlong,
  joined,
  startsLikeCode,
  WORDS,
  wordShare,
} from '../prose.ts';
import { headingRank } from './heading.ts';
import { isMenuLine } from './menu.ts';
import { endOfParagraph } from './paragraph.ts';
import { interruptsExample } from './quotation.ts';
import { type BlockMatch, type BlockRule, PARAGRAPH_INDENT, type Scope, STEP } from './scope.ts';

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
  if (lines[at].indent < margin + STEP || isIndentedParagraph(scope, at)) return undefined;
  const isInside = (line: Line): boolean => line.indent >= margin + STEP;
  let end = endOfRun(lines, at, isInside);
  for (
    let next = skipBlanks(lines, end);
    next < lines.length && isInside(lines[next]);
    next = skipBlanks(lines, end)
  ) {
    if (interruptsExample(scope, next) || isIndentedParagraph(scope, next)) break;
    end = endOfRun(lines, next, isInside);
  }
  return exampleOf(scope, at, end);
};

const DEEPEST_FIRST_LINE = 8;

/** A manual may ask for a deep first-line indent, with `@paragraphindent`. */
function isIndentedParagraph({ lines, margin, context }: Scope, at: number): boolean {
  const pair = lines.slice(at, at + 2);
  const runsOn =
    !isBlank(pair[1]) && pair[1].indent === margin && pair[0].indent <= margin + DEEPEST_FIRST_LINE;
  return (
    runsOn &&
    margin === 0 &&
    /^\p{Lu}/u.test(contentOf(pair[0])) &&
    isFilled(pair, context.dialect) &&
    wordShare(joined(pair)) > WORDS.nearlyAll
  );
}

/** Text at the margin that was not filled: `@verbatim`, `@format` or a drawing. */
export const unfilled: BlockRule = (scope, at) => {
  const { lines } = scope;
  if (!isUnfilled(scope, at)) return undefined;
  const endOfChunk = (from: number): number =>
    endOfRun(lines, from + 1, (_, index) => !isMenuLine(scope, index) && !resumesProse(scope, index));
  let end = endOfChunk(at);
  for (let next = skipBlanks(lines, end); next > end && next < lines.length; next = skipBlanks(lines, end)) {
    if (!continuesUnfilled(scope, next)) break;
    end = endOfChunk(next);
  }
  return exampleOf(scope, at, end);
};

const LOOKAHEAD = 40;
/** The share of lines that must be aligned, or start like code. If the lines are full, it takes more. */
const TELLING_SHARE = 1 / 3;
const TELLING_SHARE_IF_FULL = 1 / 2;

function isUnfilled(scope: Scope, at: number): boolean {
  const { lines, margin, context } = scope;
  const end = endOfParagraph(scope, at, LOOKAHEAD);
  const run = lines.slice(at, end);
  const text = joined(run);
  const gaps = run.filter(hasGap).length;
  const codeLines = run.filter((line) => startsLikeCode(contentOf(line))).length;
  if (/^(>>>|\$) \S/.test(text) || (codeLines === run.length && codeLines > 2)) return true;
  if (run.length > 1 && isFilled(run, context.dialect))
    return gaps > run.length * TELLING_SHARE_IF_FULL && wordShare(text) < WORDS.nearlyAll;
  if (
    gaps > run.length * TELLING_SHARE &&
    (run.some((line) => /\S {3}/.test(line.text)) || wordShare(text) < WORDS.many)
  )
    return true;

  const isMarkedUp =
    hasProseMarkup(text, context.dialect) || text.includes('\0') || /https?:\/\/|\w@\w/.test(text);
  if (isMarkedUp && (!startsLikeCode(text) || (run.length === 1 && wordShare(text) > WORDS.many)))
    return false;
  const isSentence = endsSentence(run.at(-1)!.text);
  // Prompts and commands make poor sentences, whatever words follow them.
  if (run.length > 1 && codeLines >= run.length * TELLING_SHARE) return true;
  if (run.length > 1)
    return (
      wordShare(text) < (isSentence ? WORDS.half : WORDS.most) ||
      run.some((line) => isOverlong(line, context.dialect))
    );

  // if swarming
  //  label empty
  const below = lines[end];
  const hasRaggedIndent =
    !isBlank(below) && (below.indent - margin) % STEP !== 0 && !/^(\S|\w+\.|--) /.test(contentOf(below));
  if (hasRaggedIndent && !isSentence) return true;
  return (
    isOverlong(run[0], context.dialect) ||
    (lines[at].indent === margin && startsLikeCode(text) && !isSentence && wordShare(text) < WORDS.nearlyAll)
  );
}

function resumesProse(scope: Scope, at: number): boolean {
  if (scope.lines[at].indent !== scope.margin + PARAGRAPH_INDENT) return false;
  const run = scope.lines.slice(at, endOfParagraph(scope, at, LOOKAHEAD));
  return (
    run.length > 1 &&
    run[1].indent === scope.margin &&
    isFilled(run, scope.context.dialect) &&
    isLikelyProse(run, scope.context.dialect)
  );
}

function continuesUnfilled(scope: Scope, at: number): boolean {
  const { lines, margin, context } = scope;
  if (headingRank(lines, at) || isMenuLine(scope, at) || /^ +(--|[•*-]|\d+\.) /.test(lines[at].text))
    return false;
  const run = lines.slice(at, endOfParagraph(scope, at, LOOKAHEAD));
  if (isLikelyProse(run, context.dialect) || hasProseMarkup(joined(run), context.dialect)) return false;
  return (
    lines[at].indent > margin + PARAGRAPH_INDENT ||
    isUnfilled(scope, at) ||
    wordShare(joined(run)) < WORDS.many
  );
}
