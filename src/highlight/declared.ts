import type { CodeHabits } from './habits.ts';
import { type LanguageName, LANGUAGES } from './languages.ts';

/** What authors write after `@example`, apart from the languages' own names. */
const ALIASES: Partial<Record<LanguageName, string[]>> = {
  lisp: ['elisp', 'emacs-lisp', 'common-lisp'],
  scheme: ['guile', 'racket'],
  c: ['c++', 'cpp', 'cxx', 'objc'],
  shell: ['sh', 'bash', 'zsh', 'ksh', 'console', 'shell-session'],
  python: ['py', 'python3', 'pycon'],
  awk: ['gawk'],
  make: ['makefile', 'automake'],
  octave: ['matlab'],
  fortran: ['f77', 'f90'],
  javascript: ['js', 'ecmascript'],
  xml: ['html', 'xhtml', 'svg'],
  ini: ['toml', 'conf'],
  diff: ['patch'],
  texinfo: ['texi'],
  m4: ['autoconf'],
};

/** The language that the source declares, in place of a guess. One that has no grammar stays plain. */
export function heeding(
  declared: string | undefined,
  guess: LanguageName | undefined,
  habits: CodeHabits,
): LanguageName | undefined {
  if (declared === undefined) return guess;
  const name = declared.toLowerCase();
  // `@lisp` serves for Scheme too.
  const dialect = [guess, ...habits.languages].find((each) => each === 'lisp' || each === 'scheme');
  if (name === 'lisp' && dialect) return dialect;
  return LANGUAGES.find(([each]) => each === name || ALIASES[each]?.includes(name))?.[0];
}
