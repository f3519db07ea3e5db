/** Patterns see only this much of a line, which bounds their backtracking. */
const READ_COLUMNS = 160;

const COMMENT = /^(?:#+(?![a-z:(#])|;|%+ |\/[/*]|\*\/|\* |\.\.\.$|…$)/;
const QUOTED_OR_COMMENT = /"[^"]*"|'[^']*'| (?:[#%;]|\/[/*]).*/g;
const SENTENCE = /^\p{L}.*(?: \p{Ll}+,?){4} \p{Ll}{2}|^\p{L}+,? (?:the|is|are|of|an|that) |‘/u;

/** The lines that can tell a language: trimmed, and without blank lines and comments. */
export function statementsIn(text: string): string[] {
  return text
    .split('\n')
    .map((line) => line.trim().slice(0, READ_COLUMNS))
    .filter((line) => line && !COMMENT.test(line));
}

export function isProse(statement: string): boolean {
  return SENTENCE.test(statement) && SENTENCE.test(statement.replace(QUOTED_OR_COMMENT, '"'));
}

/** The program that a line would run, if it were a shell command. */
export function commandIn(statement: string): string | undefined {
  return /^[a-z][\w.+-]*(?=$| (?![ =(]|[-+:]=|<-))/.exec(statement)?.[0];
}
