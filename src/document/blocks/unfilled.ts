import { isCodeLine, isProseLine } from '../code-lines.ts';
import { PARAGRAPH_INDENT, STEP } from '../layout.ts';
import { contentOf, endOfRun, isBlank, type Line, skipBlanks } from '../lines.ts';
import {
  endsSentence,
  hasGap,
  hasProseMarkup,
  isBrokenEarly,
  isFilled,
  isLikelyProse,
  isOverlong,
  joined,
  startsLikeCode,
  WORDS,
  wordShare,
} from '../prose.ts';
import { isAttribution } from './attribution.ts';
import { isDefinitionLine } from './definition.ts';
import { exampleOf } from './example.ts';
import { headingRank } from './heading.ts';
import { markerOf } from './list.ts';
import { isMenuLine } from './menu.ts';
import { endOfParagraph } from './paragraph.ts';
import { loneImage } from './picture.ts';
import { type BlockRule, type Scope, startsDescription } from './scope.ts';
import { endOfTerms } from './term-signs.ts';
import { endsIntroduction, followsColon, resumesProse, startsProgram } from './touching.ts';

const LOOKAHEAD = 40;
/** The share of lines that must be aligned, or start like code. If the lines are full, it takes more. */
const TELLING_SHARE = 1 / 3;
const TELLING_SHARE_IF_FULL = 1 / 2;

/** Text at the margin that was not filled: `@verbatim`, `@format` or a drawing. */
export const unfilled: BlockRule = (scope, at) => {
  const { lines } = scope;
  if (!isUnfilled(scope, at)) return undefined;
  const touchesProse = endsIntroduction(scope, at);
  const endOfChunk = (from: number): number =>
    endOfRun(
      lines,
      from + 1,
      (_, index) => !isMenuLine(scope, index) && !resumesProse(scope, index, touchesProse),
    );
  let end = endOfChunk(at);
  for (let next = skipBlanks(lines, end); next < lines.length; next = skipBlanks(lines, end)) {
    if (!continuesUnfilled(scope, next) || (next === end && !isUnfilled(scope, next))) break;
    end = endOfChunk(next);
  }
  return exampleOf(scope, at, end);
};

function paragraphAt(scope: Scope, at: number): Line[] {
  return scope.lines.slice(at, endOfParagraph(scope, at, LOOKAHEAD));
}

function isUnfilled(scope: Scope, at: number): boolean {
  const { dialect } = scope.context;
  if (startsProgram(scope, at)) return true;
  const run = paragraphAt(scope, at);
  const text = joined(run);
  const gaps = run.filter(hasGap).length;
  const codeLines = run.filter((line) => startsLikeCode(contentOf(line))).length;
  if (isMarginCode(scope, at, run)) return true;
  if (run.length > 1 && isFilled(run, dialect))
    return gaps > run.length * TELLING_SHARE_IF_FULL && wordShare(text) < WORDS.nearlyAll;
  const isAligned =
    run.some((line) => /\S {3}/.test(line.text)) ||
    (wordShare(text) < WORDS.many && !(run.length === 1 && startsDescription(scope)));
  if ((gaps > run.length * TELLING_SHARE && isAligned) || hasHangingIndent(scope, at, run)) return true;

  const isMarkedUp = hasProseMarkup(text, dialect) || text.includes('\0') || /https?:\/\/|\w@\w/.test(text);
  if (isMarkedUp && (!startsLikeCode(text) || (run.length === 1 && wordShare(text) > WORDS.many)))
    return false;
  if (run.some((line) => isOverlong(line, dialect))) return true;
  const isSentence = endsSentence(run.at(-1)!.text);
  if (run.length === 1)
    return (
      run[0].indent === scope.margin &&
      startsLikeCode(text) &&
      isCodeLine(run[0], dialect) &&
      !isSentence &&
      wordShare(text) < WORDS.nearlyAll
    );
  // Prompts and commands make poor sentences, whatever words follow them.
  if (codeLines >= run.length * TELLING_SHARE) return true;
  const isWorded = run.filter((line) => isProseLine(line, dialect)).length * 2 >= run.length;
  if (!isSentence && isCommands(scope, run)) return !(isWorded && startsDescription(scope));
  return !isWorded && wordShare(text) < (isSentence ? WORDS.half : WORDS.most);
}

/** Short lines that start no sentence, such as `cd kiln` and `./fire`. */
function isCommands({ context: { dialect } }: Scope, run: Line[]): boolean {
  const isCommand = (line: Line, at: number): boolean =>
    /^[\p{Ll}./]/u.test(contentOf(line)) && (at === 0 || isBrokenEarly(run[at - 1], line, dialect));
  return !dialect.isRagged && run.every(isCommand);
}

/** Where code stands at the margin by habit, text must show that it is prose. */
function isMarginCode(scope: Scope, at: number, run: Line[]): boolean {
  const { dialect } = scope.context;
  // An item starts with its text, be that only a name.
  if (!dialect.hasCodeAtMargin || startsDescription(scope)) return false;
  const text = joined(run);
  if (/[‘“\0]|\*note\s/i.test(text) || /^[*_]\S.*[*_]/.test(text)) return false;
  if (startsLikeCode(text) || /[;{}]$| \/\/ /.test(text)) return true;
  // pandoc writes a link's address after it, in parentheses.
  const words = text.replace(/ \(?<?https?:\S+| \([^\s()]+\)/g, ' x');
  const isWordy = wordShare(words) >= WORDS.most && !run.some(hasGap);
  const isSentence = endsSentence(text) && wordShare(words) >= WORDS.half;
  if (!isFilled(run, dialect)) return !(isSentence && isWordy && /^\P{Ll}/u.test(text));
  if (isSentence || (isWordy && run.length > 1)) return false;
  return !isWordy || (/^\p{Ll}/u.test(text) && (followsColon(scope, at) || text.includes(' ')));
}

/**
 * Only an author indents by less than a step, or puts an odd indent below what is no sentence.
 *
 *     When pressed on a pot:
 *       LEFT KEY
 *          Turns it.
 */
function hasHangingIndent(scope: Scope, at: number, run: Line[]): boolean {
  const { lines, margin, context } = scope;
  const below = lines[at + run.length];
  if (isBlank(below) || below.indent <= margin || (below.indent - margin) % STEP === 0) return false;
  const inner = below.indent - ((below.indent - margin) % STEP);
  if (isAttribution(below) || markerOf(below, inner) || isDefinitionLine(below, inner)) return false;
  const offset = below.indent - margin;
  const text = joined(run);
  const isText = endsSentence(text) || hasProseMarkup(text, context.dialect) || text.includes('\0');
  if (offset > STEP)
    return (
      !isText &&
      (wordShare(text) < WORDS.nearlyAll || (startsDescription(scope) && isProseLine(below, context.dialect)))
    );
  return !isText || (!context.dialect.isRagged && offset !== PARAGRAPH_INDENT);
}

function continuesUnfilled(scope: Scope, at: number): boolean {
  const { lines, margin, context } = scope;
  if (loneImage(lines[at]) !== undefined) return false;
  if (!context.dialect.hasCodeAtMargin && endOfTerms(scope, at, false) !== undefined) return false;
  if (headingRank(lines, at) || isMenuLine(scope, at) || /^ +(--|[•*-]|\d+\.) /.test(lines[at].text))
    return false;
  const run = paragraphAt(scope, at);
  const text = joined(run);
  const isIndented = lines[at].indent > margin + PARAGRAPH_INDENT;
  if (context.dialect.hasCodeAtMargin && !isIndented) return isUnfilled(scope, at);
  if (context.dialect.hasCodeAtMargin && lines[at].indent !== margin + STEP) return true;
  if (/^(?:\/\/|#|;+) /.test(text)) return true;
  if (isLikelyProse(run, context.dialect) || hasProseMarkup(text, context.dialect)) return false;
  return isIndented || isUnfilled(scope, at) || wordShare(text) < WORDS.many;
}
