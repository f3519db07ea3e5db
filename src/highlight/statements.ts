/** Patterns see only this much of each end of a line, which bounds their backtracking. */
const END_LENGTH = 60;

const COMMENT = /^(?:#+(?![a-z:(#])|;|%+ |\/[/*]|\*\/|\* |\.\.\.$|…$)/;
const QUOTED_OR_COMMENT = /"[^"]*"|'[^']*'| (?:[#%;]|\/[/*]).*/g;
/** Five plain words in a row, a word that only English has, a full stop, or quoted code. */
const SENTENCE =
  /^\p{L}.*(?:(?: \p{Ll}+,?){4} \p{Ll}{2}| \p{Ll}+\.$)|^(?:\p{L}+,? )?(?:[Tt]he|[Tt]hese|is|are|of|an|that|using) |‘/u;
const TEXINFO_COMMAND = /@[a-z]+\{/;
const SHELL_KEYWORD = /^(?:if|then|else|fi|for|while|do|done|case|esac|function)$/;

/** The lines that can tell a language: trimmed, and without blank lines and comments. */
export function statementsIn(text: string): string[] {
  return text
    .split('\n')
    .map((line) => shortened(line.trim()))
    .filter((line) => line && !COMMENT.test(line));
}

function shortened(line: string): string {
  return line.length > 2 * END_LENGTH ? line.slice(0, END_LENGTH) + line.slice(-END_LENGTH) : line;
}

export function isProse(statement: string): boolean {
  if (!SENTENCE.test(statement) || TEXINFO_COMMAND.test(statement)) return false;
  return SENTENCE.test(statement.replace(QUOTED_OR_COMMENT, '"'));
}

/** The program that a line would run, if it were a shell command. */
export function commandIn(statement: string): string | undefined {
  const word = /^[a-z][\w.+-]*(?=$| (?![ =(]|[-+:]=|<-))/.exec(statement)?.[0];
  return word && !SHELL_KEYWORD.test(word) ? word : undefined;
}
