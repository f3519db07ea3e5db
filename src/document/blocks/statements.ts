// Whether a line at the margin is code, judged with the lines below it.
import { isCodeLine, isProseLine, isWholeStatement, mayStartStatement } from '../code-lines.ts';
import { STEP } from '../layout.ts';
import { contentOf, endOfRun, isBlank, type Line } from '../lines.ts';
import { endsSentence, isBrokenEarly, isFull, isOverlong } from '../prose.ts';
import type { Scope } from './scope.ts';

const LOOKAHEAD = 8;
/** `for pot in shelf:` looks like a sentence, but for the small indent below it. */
const BLOCK_START = /^(?:for|if|while|def|class|with|try)\b.*:$/;

/** The line, and those below that filling may have made of the same paragraph. */
export function filledFrom({ lines, margin, context: { dialect } }: Scope, at: number): Line[] {
  const runsOn = (line: Line, index: number): boolean =>
    index < at + LOOKAHEAD && line.indent === margin && isFull(lines[index - 1], line, dialect);
  return lines.slice(at, endOfRun(lines, at + 1, runsOn));
}

function runsOnIntoProse(scope: Scope, at: number): boolean {
  const { dialect } = scope.context;
  const run = filledFrom(scope, at);
  return (
    run.length > 1 &&
    !isOverlong(run[0], dialect) &&
    (isProseLine(run[1], dialect) || (!isCodeLine(run[1], dialect) && endsSentence(run.at(-1)!.text)))
  );
}

export function endsEarly({ lines, context }: Scope, at: number): boolean {
  return !isBlank(lines[at + 1]) && isBrokenEarly(lines[at], lines[at + 1], context.dialect);
}

/** Whether a bracket is left open, and the next line is indented to go on inside it. */
export function wrapsInBrackets({ lines }: Scope, at: number): boolean {
  const { text, indent } = lines[at];
  return lines[at + 1]?.indent > indent && text.split(/[({]/).length > text.split(/[)}]/).length;
}

/** Whether code plainly starts at this line, whatever stands above. */
export function isStatement(scope: Scope, at: number): boolean {
  const line = scope.lines[at];
  const { dialect } = scope.context;
  if (isCodeLine(line, dialect)) return isWholeStatement(line, dialect) || !runsOnIntoProse(scope, at);
  const below = scope.lines[at + 1];
  if (BLOCK_START.test(contentOf(line)) && below?.indent > line.indent)
    return below.indent < line.indent + STEP;
  const isForm = /^\(+[^\s()\p{Lu}]+(?: |\)?$)/u.test(contentOf(line)) && !isProseLine(line, dialect);
  if (isForm && [line, below].every((each) => /^ *\(.*\)$/.test(each?.text))) return true;
  if (!isForm && !mayStartStatement(line, dialect)) return false;
  return wrapsInBrackets(scope, at) || (!isBlank(below) && isCodeLine(below, dialect));
}

/** `make all` shows nothing by itself, but it is no part of a sentence. */
export function mayBeCommand(scope: Scope, at: number): boolean {
  const { lines, margin, context } = scope;
  const text = contentOf(lines[at]);
  return (
    !context.dialect.isRagged &&
    lines[at + 1]?.indent !== margin + STEP &&
    /^[a-z/(]|^[A-Z]-/.test(text) &&
    !/\w@\w+\.|^\(?https?:/.test(text) &&
    (!endsSentence(text) || /^\w+ \w+\(.*\)\.$/.test(text)) &&
    !isProseLine(lines[at], context.dialect) &&
    !runsOnIntoProse(scope, at)
  );
}

/** Two short lines in a row that are no prose, and no names, addresses or items either. */
export function startsCommands(scope: Scope, at: number): boolean {
  const { lines, margin, context } = scope;
  const isBare = (line: Line): boolean =>
    line.indent !== margin + STEP &&
    !/^(?:\p{Lu}\p{Ll}|[-*_+•‘`'"“(]|\d+[.):] )|\w@\w+\.|https?:|[,.]$|[^\0-\u024f]/u.test(contentOf(line)) &&
    !isProseLine(line, context.dialect);
  return !context.dialect.isRagged && endsEarly(scope, at) && isBare(lines[at]) && isBare(lines[at + 1]);
}
