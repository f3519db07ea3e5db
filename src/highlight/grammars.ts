// How each language is coloured. Each grammar is a file of its own, fetched on first use.
import type { LanguageFn } from 'lowlight';
import type { TokenKind } from './colours.ts';
import type { LanguageName } from './languages.ts';

export interface Grammar {
  load: () => Promise<{ default: LanguageFn }>;
  /** Respells what the grammar would misread, at the same length. */
  respell?: (code: string) => string;
  /** The scopes that it gives too freely. */
  ignored?: string[];
  /** What it overlooks. These apply outside comments, strings and keywords, and the last wins. */
  additions?: [TokenKind, RegExp][];
}

const CALL: [TokenKind, RegExp] = ['name', /\b[A-Za-z_]\w*(?= ?\()/g];
const SPECIAL_FORM: [TokenKind, RegExp] = [
  'keyword',
  /(?<=\()(?:(?:cl-)?def(?!ault)[\w*-]+|(?:let|letrec|lambda|prog[n12]|set[qf!]|if|when|unless|cond|p?case|and|or|while|do|dolist|dotimes|loop|begin|else|quote|catch|throw|interactive|condition-case|unwind-protect|save-excursion|syntax-rules|use-modules|require|provide)\*?)(?=[\s)])/g,
];

export const GRAMMARS: Record<LanguageName, Grammar> = {
  lisp: {
    load: () => import('highlight.js/lib/languages/lisp'),
    // Emacs Lisp's characters, such as ?\" and ?(
    respell: (code) => code.replace(/(?<=[\s(])\?\\?[";()|]/g, (character) => 'x'.repeat(character.length)),
    additions: [SPECIAL_FORM, ['constant', /(?<=[\s(])'[\w:*/<>=+-]+/g]],
  },
  scheme: { load: () => import('highlight.js/lib/languages/scheme'), additions: [SPECIAL_FORM] },
  c: { load: () => import('highlight.js/lib/languages/cpp'), additions: [CALL] },
  shell: {
    load: () => import('highlight.js/lib/languages/bash'),
    // It knows some programs, and finds their names in any argument.
    ignored: ['built_in', 'literal'],
    additions: [
      ['constant', /(?<=[\s[|])--?[A-Za-z][\w-]*/g],
      [
        'name',
        /(?=[a-z./])(?<=(?:^(?<!\\\n)|\s\|\|?|&&|;|\$\(|\b(?:then|do|else|if|while|sudo) |^ *(?:\w+=\S* )+) {0,40})[\w./+-]+(?=[\s;)]|$)/gm,
      ],
    ],
  },
  python: { load: () => import('highlight.js/lib/languages/python'), additions: [CALL] },
  awk: {
    load: () => import('highlight.js/lib/languages/awk'),
    additions: [
      CALL,
      ['keyword', /\b(?:printf?|getline|return|switch|case|default|BEGINFILE|ENDFILE)\b/g],
      ['variable', /\b(?:NF|F?NR|O?[FR]S|ARG[CV]|FILENAME|ENVIRON|PROCINFO|SUBSEP|RSTART|RLENGTH)\b/g],
    ],
  },
  make: {
    load: () => import('highlight.js/lib/languages/makefile'),
    ignored: ['section'],
    additions: [
      ['name', /^[^\s:=#][^:=#\n]*(?=:(?!=))/gm],
      ['variable', /^ *[\w.-]+(?= *[:+?]?=)/gm],
      ['keyword', /^if\b/gm],
    ],
  },
  octave: {
    load: () => import('highlight.js/lib/languages/matlab'),
    // MATLAB has neither # comments nor escapes in strings.
    respell: (code) => code.replaceAll('#', '%').replace(/\\["\\]/g, '__'),
    ignored: ['built_in'],
    additions: [
      CALL,
      ['constant', /\b(?:true|false|pi|Inf|NaN)\b/g],
      [
        'keyword',
        /\b(?:end(?:function|if|for|while|switch|_try_catch|_unwind_protect)|unwind_protect\w*|do|until)\b/g,
      ],
    ],
  },
  r: {
    load: () => import('highlight.js/lib/languages/r'),
    ignored: ['built_in'],
    additions: [
      ['name', /(?<![\w.])[A-Za-z.][\w.]*(?=\()/g],
      ['keyword', /<<?-/g],
    ],
  },
  perl: { load: () => import('highlight.js/lib/languages/perl') },
  fortran: { load: () => import('highlight.js/lib/languages/fortran') },
  java: { load: () => import('highlight.js/lib/languages/java'), additions: [CALL] },
  javascript: { load: () => import('highlight.js/lib/languages/javascript') },
  sql: { load: () => import('highlight.js/lib/languages/sql') },
  xml: { load: () => import('highlight.js/lib/languages/xml') },
  json: { load: () => import('highlight.js/lib/languages/json') },
  ini: { load: () => import('highlight.js/lib/languages/ini') },
  diff: { load: () => import('highlight.js/lib/languages/diff') },
  // highlight.js has no grammar for these two.
  texinfo: own([
    { match: /@[@{}]/ },
    { scope: 'comment', match: /@c(?:omment)?(?: .*)?$/ },
    { scope: 'keyword', match: /@end \w+|@[A-Za-z]\w*|^\\input/ },
  ]),
  m4: own([
    { scope: 'comment', match: /(?:\bdnl\b|(?<!\S)#(?![a-z])).*/ },
    { scope: 'variable', match: /\$(?:\w+|[#*@]|\{\w+\})/ },
    { scope: 'string', match: /"[^"\n]*"/ },
    { scope: 'title', match: /\b(?:\w+(?=\()|_?(?:A[CHMST]|LT|m4)_\w+)/ },
  ]),
};

function own(contains: ReturnType<LanguageFn>['contains']): Grammar {
  return { load: async () => ({ default: () => ({ contains }) }) };
}
