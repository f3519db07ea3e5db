// Texinfo's glyphs for what an expression gives, prints or fails with:
//   (+ 1 2) ⇒ 3
//   (car 1)
//        error→ Wrong type
import type { Range, Token } from './colours.ts';

export interface Line extends Range {
  text: string;
}

const ARROW = /(?<=^|\s)(?:error(?:→|-->)|[⇒⊣↦]|(?:-\||==?>)(?=\s|$))/;
const COMMENT_START = /(?:^|\s)(?:;|[#%]+\s|\/[/*])/;

export function linesOf(text: string): Line[] {
  let from = 0;
  return text.split('\n').map((line) => {
    const range = { from, to: from + line.length };
    from = range.to + 1;
    return { ...range, text: line };
  });
}

/** How many brackets are open at the end, outside strings and Lisp's characters. */
export function bracketDepth(code: string): number {
  const bare = code.replace(/\\.|"(?:\\.|[^"\\])*"/g, '');
  return bare.replace(/[^([{]/g, '').length - bare.replace(/[^)\]}]/g, '').length;
}

/** A line of output, which may start with an arrow. */
export function outputTokens(line: Line): Token[] {
  const arrow = ARROW.exec(line.text);
  return arrow?.index === indentOf(line)
    ? arrowTokens(line, arrow)
    : [{ from: line.from, to: line.to, kind: 'output' }];
}

function arrowTokens({ from, to }: Line, { index, 0: arrow }: RegExpExecArray): Token[] {
  const end = from + index + arrow.length;
  return [
    { from: from + index, to: end, kind: arrow.startsWith('error') ? 'error' : 'arrow' },
    { from: end, to, kind: 'output' },
  ];
}

function indentOf({ text }: Line): number {
  return text.search(/\S/);
}

/** The arrows in an example without prompts, each with the result behind it. */
export function readResults(lines: Line[]): Token[] {
  const tokens: Token[] = [];
  let depth = 0;
  let codeIndent = 0;
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at];
    const arrow = ARROW.exec(line.text);
    const code = line.text.slice(0, arrow?.index);
    if (depth === 0 && code.trim()) codeIndent = indentOf(line);
    depth = Math.max(0, depth + bracketDepth(code));
    if (!arrow || isPartOfCode(arrow, depth)) continue;

    // Within an open expression, what is indented below is more of that expression.
    const last = lastLineOfResult(lines, at, depth === 0 ? codeIndent : Infinity);
    tokens.push(...arrowTokens(line, arrow), ...lines.slice(at + 1, last + 1).flatMap(outputTokens));
    at = last;
  }
  return tokens;
}

function isPartOfCode({ input: line, index, 0: arrow }: RegExpExecArray, depth: number): boolean {
  const before = line.slice(0, index);
  if (COMMENT_START.test(before) || before.split('"').length % 2 === 0) return true;
  // In ASCII it may be an operator, as in `(cond (x => f))` and `key => 1,`.
  const standsApart = /(?:^|[)\]\s])\s$|^$/.test(before);
  return /^[=-]/.test(arrow) && (depth > 0 || !standsApart || /[,;{]$/.test(line));
}

/** A result goes on in the lines that are indented deeper than its code, or that it needs to be whole. */
function lastLineOfResult(lines: Line[], first: number, codeIndent: number): number {
  const result = lines[first].text.split(ARROW).at(-1)!.trim();
  const needsNextLine = result === '' || result.endsWith('=') || bracketDepth(result) > 0;
  let last = first;
  for (let at = first + 1; at < lines.length && !ARROW.test(lines[at].text); at++) {
    if (!lines[at].text.trim()) continue;
    if (indentOf(lines[at]) <= codeIndent && !(needsNextLine && last === first)) break;
    last = at;
  }
  return last;
}
