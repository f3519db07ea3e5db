import type { InlineRule } from './run.ts';

/** What stands between the braces, with one more pair inside. TeX's commands are not text. */
const BRACED = /^\{((?:[^{}\\]|\{[^{}\\]*\}){1,60})\}/;
/** Bounds the search for the closing brace. */
const LONGEST = 200;
/** Unless it follows a single letter, a word or a placeholder after a caret is some program's syntax, as in `HEAD^{tree}`. */
const SYNTAX = /^(?:[a-z]{3,}$|[</])/;

/** `CO_{2}` and `2^{nd}`, as `@sub` and `@sup` leave them. */
export const script: InlineRule = {
  // After a space, an underscore starts emphasis.
  trigger: /(?<=\S)_\{|\^\{/,
  read(run, at) {
    const content = BRACED.exec(run.text.slice(at + 1, at + LONGEST))?.[1];
    const type = run.text[at] === '_' ? 'subscript' : 'superscript';
    const followsLetter = /(?<!\S)\p{L}$/u.test(run.text.slice(Math.max(0, at - 2), at));
    if (!content || (type === 'superscript' && !followsLetter && SYNTAX.test(content))) return undefined;
    const end = at + 2 + content.length;
    return { inlines: [{ type, children: run.parse(at + 2, end) }], end: end + 1 };
  },
};
