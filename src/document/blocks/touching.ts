// `@verbatim` adds neither an indent nor a blank line, so its code may touch the sentences round it.
//
//     To fire it twice, write
//     fire(pot);
//     fire(pot);
//     and wait.
import { isCodeLine, isPrompt, isProseLine, isWholeStatement, mayStartStatement } from '../code-lines.ts';
import { PARAGRAPH_INDENT } from '../layout.ts';
import { contentOf, isBlank } from '../lines.ts';
import {
  endsSentence,
  hasProseMarkup,
  isBrokenEarly,
  isFilled,
  isFull,
  isLikelyProse,
  isQuoted,
  joined,
  startsLikeCode,
  WORDS,
  wordShare,
} from '../prose.ts';
import { endsInReference } from '../wrapped-references.ts';
import { type Scope, startsDescription } from './scope.ts';
import {
  endsEarly,
  filledFrom,
  isStatement,
  mayBeCommand,
  startsCommands,
  wrapsInBrackets,
} from './statements.ts';

/** How a line may end above code, if not in a colon. After some words the sentence has to go on. */
const MAY_INTRODUCE = /[\p{L},.'’)](?<! (?:the|an?|of|and|is|for))$/u;
/** `void fire(pot p);` */
const WHOLE_CALL = /^(?:\w+ )?\w{3,}\([^;]*\);$/;
/** It follows its expression, whatever that looks like. */
const RESULT = /^(?:[⇒⊣↦]|==?>)/;

/** Whether the line above is a sentence's last, and this one the first of code, a formula or a table. */
export function endsIntroduction(scope: Scope, at: number): boolean {
  const { lines, margin, context } = scope;
  // Sphinx indents all code.
  if (isBlank(lines[at - 1]) || lines[at].indent !== margin || context.dialect.isSphinx) return false;
  return startsDisplay(scope, at) && endsProse(scope, at - 1);
}

/** Whether the line would be set apart from prose above it. */
function startsDisplay(scope: Scope, at: number): boolean {
  const { dialect } = scope.context;
  const [above, line] = [scope.lines[at - 1], scope.lines[at]];
  const text = contentOf(line);
  const hasColon = above.text.endsWith(':');
  const isStopped = hasColon || !isFull(above, line, dialect);
  if (RESULT.test(text)) return hasColon;
  // A table follows a whole sentence, and a matrix may be part of one.
  if (text.includes('   ') && (endsSentence(above.text) || (isStopped && /^[[|]/.test(text)))) return true;
  // After a full line, only how this one ends can show that it is not the rest of the sentence.
  if (
    text[0] === '‘' ||
    (!isStopped && !/[;{(]$/.test(text) && !wrapsInBrackets(scope, at) && !endsEarly(scope, at))
  )
    return false;
  if (isStopped && startsCommands(scope, at)) return true;
  if (!isStatement(scope, at)) return stopsShort(scope, at) && mayBeCommand(scope, at);
  if (
    isStopped ||
    (WHOLE_CALL.test(text) && !above.text.endsWith(' the')) ||
    (endsSentence(above.text) && /^\p{Ll}/u.test(text))
  )
    return true;
  return (
    MAY_INTRODUCE.test(above.text) &&
    !above.text.endsWith(')') &&
    (mayStartStatement(line, dialect) || endsEarly(scope, at))
  );
}

/** Whether the sentence above stops short of this line. The less room it left, the more this line must leave. */
function stopsShort(scope: Scope, at: number): boolean {
  const { dialect } = scope.context;
  const [first, above, line] = [at - 2, at - 1, at].map((index) => scope.lines[index]);
  const hasRoom = !isFull(above, line, dialect);
  // A word with a colon may be the code's own first line.
  if (above.text.endsWith(':'))
    return (hasRoom || endsEarly(scope, at)) && (contentOf(above).includes(' ') || !isBlank(first));
  // A formula on a line of its own is part of the sentence.
  if (!MAY_INTRODUCE.test(above.text) || /[.'’]$/.test(above.text) || / = |\^/.test(line.text)) return false;
  return isBrokenEarly(above, line, dialect) || (hasRoom && endsEarly(scope, at));
}

/** A sentence's last line may be too short to tell, so the full one above it counts too. */
function endsProse(scope: Scope, at: number): boolean {
  const { lines } = scope;
  const { dialect } = scope.context;
  const [above, line] = [lines[at - 1], lines[at]];
  if (isQuoted(line) || endsInReference(scope.lines, at)) return false;
  if (isProseLine(line, dialect)) return true;
  if (isCodeLine(line, dialect)) return false;
  return isBlank(above)
    ? /^\p{Lu}\p{Ll}+,?( \p{Ll}+,?)*$/u.test(contentOf(line))
    : isFullProse(scope, at - 1);
}

export function isFullProse({ lines, context: { dialect } }: Scope, at: number): boolean {
  return !isBlank(lines[at]) && isProseLine(lines[at], dialect) && isFull(lines[at], lines[at + 1], dialect);
}

/** Whether a paragraph that ends in a colon stands above, after a blank line. */
export function followsColon({ lines, blocks }: Scope, at: number): boolean {
  return blocks.at(-1)?.type === 'paragraph' && isBlank(lines[at - 1]) && lines[at - 2].text.endsWith(':');
}

/** Whether code starts here, as its first line or the sentence above shows. */
export function startsProgram(scope: Scope, at: number): boolean {
  const { lines, margin, context } = scope;
  const [line, below] = [lines[at], lines[at + 1]];
  if (line.indent !== margin) return false;
  if (endsIntroduction(scope, at)) return true;
  if (!isStatement(scope, at))
    return followsColon(scope, at) && /^[a-z]\S* /.test(contentOf(line)) && mayBeCommand(scope, at);
  if (isWholeStatement(line, context.dialect) || wrapsInBrackets(scope, at)) return true;
  if (!isBlank(below) && !isProseLine(below, context.dialect)) return true;
  // One line may be an item such as `%d - the day`, or a description such as `selects bold;`.
  return !startsDescription(scope) && !startsLikeCode(contentOf(line));
}

/** Whether a paragraph starts inside unfilled lines. They may hold words too, so it takes more unless prose led into them. */
export function resumesProse(scope: Scope, at: number, isIntroduced: boolean): boolean {
  const { lines, margin } = scope;
  const { dialect } = scope.context;
  const offset = lines[at].indent - margin;
  if ((offset !== 0 && offset !== PARAGRAPH_INDENT) || lines[at - 1].text.endsWith('\\')) return false;
  if (offset === 0 && !isProseLine(lines[at], dialect)) return false;
  const run = filledFrom(scope, at);
  const isParagraph = run.length > 1 && isFilled(run, dialect) && isLikelyProse(run, dialect);
  if (offset > 0 && isParagraph) return true;
  if (!isProseLine(lines[at], dialect) || isFullProse(scope, at - 1)) return false;
  // What follows a prompt is its output, even if that is a sentence.
  if (isPrompt(lines[at - 1])) return !dialect.hasCodeAtMargin && hasProseMarkup(joined(run), dialect);
  if (isIntroduced) return offset === 0 || margin === 0 || /^\p{Lu}/u.test(contentOf(lines[at]));
  if (dialect.hasCodeAtMargin || !/[;)}]$/.test(lines[at - 1].text) || isProseLine(lines[at - 1], dialect))
    return false;
  if (lines[at - 1].text.endsWith(';') && /^\p{Lu}\p{Ll}* /u.test(contentOf(lines[at]))) return true;
  return (
    isParagraph ||
    hasProseMarkup(joined(run), dialect) ||
    (offset === 0 && wordShare(joined(run)) >= WORDS.all)
  );
}
