// What a single line shows, for code and prose that touch with no blank line or indent between them.
import { contentOf, type Line } from './lines.ts';
import {
  endsSentence,
  hasGap,
  hasProseMarkup,
  type ProseStyle,
  startsLikeCode,
  WORDS,
  wordShare,
} from './prose.ts';
import { isFormula } from './tex.ts';

const STRINGS = /"[^"]*"/g;
const COMMENT = /(?:\/[/*](?<=[\s;]..)|\s(?:#|;+) ).*/;
/** Words that English sentences need and programs hardly use. */
const SMALL_WORDS =
  /(?:^|[ (])(?:[Tt]he|[Tt]his|[Aa]n|a(?= \p{L}{3})|of|and|or|is|are|to|that|which|be|by|its?|with|when|than|will|can|where)(?= [^\s=]|$)/u;
/** `fire(pot,` or `int cone = 6`, which may go on below. */
const CALL_OR_ASSIGNMENT = /^(?:[\w.*&[\]]+ ){0,3}(?!\d)[\w.*&[\]]+(?:\(| ?[:+]?= ?\S| <- )/;
/** `./configure` or `kiln fire --now` */
const COMMAND = /^(?:\.\.?\/\S|(?:[a-z][\w.-]* ){1,3}--?[a-zA-Z])/;
/** `$ `, `>>> `, `kiln> `, `(%i1) `, `In [1]: ` or `(gdb) ` */
const PROMPT = /^(?:\$|>>>|[a-z][\w:@()-]+>|\(%[a-z]\d+\)|In \[\d+\]:|\([gp]db\)) (?!is )\S/;
/** Fewer words than this may be a command, whatever they are. */
const FEWEST_WORDS = 5;

function withoutStringsAndComment(line: Line): string {
  const text = contentOf(line);
  return /["/#;]/.test(text) ? text.replace(STRINGS, '""').replace(COMMENT, '').trimEnd() : text;
}

function hasWording(text: string, style: ProseStyle): boolean {
  return hasProseMarkup(text, style) || SMALL_WORDS.test(text) || text.includes('\0');
}

export function isPrompt(line: Line): boolean {
  return PROMPT.test(contentOf(line));
}

/** A prompt's line, a Lisp form or `fire(pot, 6);` is code even if it fills its line, or has words between its brackets. */
export function isWholeStatement(line: Line, style: ProseStyle): boolean {
  if (isPrompt(line)) return true;
  const code = withoutStringsAndComment(line);
  if (/^['`#]?\(/.test(code))
    return startsLikeCode(code) && !/^\(.* (?:the|is|of) |\) (?:and|or|\p{Ll}+ \p{Ll}+) |[‘“]/u.test(code);
  return (
    code.endsWith(';') &&
    CALL_OR_ASSIGNMENT.test(code) &&
    !hasWording(
      code.replace(/\(.*\)/, (call) => (/\) \p{Ll}+ /u.test(call) ? call : '')),
      style,
    )
  );
}

/** Whether the line is plainly part of a program or a transcript. */
export function isCodeLine(line: Line, style: ProseStyle): boolean {
  const text = contentOf(line);
  if (isWholeStatement(line, style) || isFormula(text)) return true;
  // A comment or a result may be any words, but a sentence may start with `<file>` or `%s`.
  if (startsLikeCode(text))
    return !/[‘“]|\*note\s/i.test(text) && !(/^[<%@$\\]\S/.test(text) && SMALL_WORDS.test(text));
  const code = withoutStringsAndComment(line);
  if (hasWording(code, style) || endsSentence(code) || /^<?https?:/.test(code)) return false;
  // `pots, bowls, cups;` is a clause, and `import kiln;` is not.
  if (/^\p{L}.*(?:, | \()\p{L}.*;$/u.test(code) && wordShare(code) >= WORDS.all) return false;
  return /[;{]$|[;\s]\}$| \\$/.test(code) || COMMAND.test(code);
}

/** Whether the line starts a call or an assignment, and nothing in it is prose. */
export function mayStartStatement(line: Line, style: ProseStyle): boolean {
  const code = withoutStringsAndComment(line);
  return CALL_OR_ASSIGNMENT.test(code) && !hasWording(code, style) && !endsSentence(code);
}

/** Whether the line is plainly part of a sentence. */
export function isProseLine(line: Line, style: ProseStyle): boolean {
  if (isCodeLine(line, style) || hasGap(line)) return false;
  const text = withoutStringsAndComment(line);
  if (/^\w+\(.*\)$/.test(text) || mayStartStatement(line, style)) return false;
  if (hasWording(text, style)) return true;
  const isLong = text.split(' ', FEWEST_WORDS).length === FEWEST_WORDS && !text.endsWith(';');
  return (isLong || endsSentence(text) || /\P{ASCII}/u.test(text)) && wordShare(text) >= WORDS.nearlyAll;
}
