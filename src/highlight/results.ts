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
    if (depth <= 0 && code.trim()) codeIndent = indentOf(line);
    depth = Math.max(0, depth + bracketDepth(code));
    if (!arrow || COMMENT_START.test(code) || code.split('"').length % 2 === 0) continue;
    // In ASCII, it may be an operator: `(cond (x => f))`, `key => 1,`.
    if (
      /^[=-]/.test(arrow[0]) &&
      (depth > 0 || !/(?:^|[)\]]|\s)\s*$/.test(code.slice(0, -1)) || /[,;{]$/.test(line.text))
    )
      continue;

    tokens.push(...arrowTokens(line, arrow));
    const result = line.text.slice(arrow.index + arrow[0].length);
    // Its value starts below, as after `⇒` alone or `⇒ x =`.
    let isAwaited = /(?:^|=)$/.test(result.trim());
    let open = bracketDepth(result);
    for (let next = at + 1; next < lines.length && !ARROW.test(lines[next].text); next++) {
      const { text } = lines[next];
      if (!text.trim()) continue;
      const isIndented = indentOf(lines[next]) > codeIndent && depth === 0;
      if (!isAwaited && !isIndented && (open <= 0 || next > at + 1)) break;
      tokens.push(...outputTokens(lines[next]));
      isAwaited = false;
      open += bracketDepth(text);
      at = next;
    }
  }
  return tokens;
}
