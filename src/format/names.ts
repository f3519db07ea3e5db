import { TOP } from '../address/info-uri.ts';
import { withoutInfoSuffix } from '../address/manual-name.ts';

/** Where a reference leads. Without `manual` it stays in its own. */
export interface Target {
  manual?: string;
  node: string;
  line?: number;
  /** A definition, option or index entry in the node, by name. */
  at?: string;
}

/** What a parser may ask about the manual whose text it reads. */
export interface Names {
  /** Whether a node or anchor has exactly this name. */
  has: (name: string) => boolean;
  /** The node or anchor that the name means, as the manual spells it. */
  resolve: (name: string) => string | undefined;
}

export const NO_NAMES: Names = { has: () => false, resolve: () => undefined };

export function collapseSpace(text: string): string {
  return (/[\t\r\n]| {2}/.test(text) ? text.replace(/[ \t\r\n]+/g, ' ') : text).trim();
}

/** ASCII words without brackets or backquotes, one space or underscore apart. Most names are such. */
const PLAIN_WORDS = /^[!-'*-;=-^a-~]+(?:[ _][!-'*-;=-^a-~]+)*$/;

/**
 * The same for all spellings of one name, be it a node's or an entry's. It ignores letter case, the style of quotes
 * and dashes, a key's brackets and a call's `()`, and takes an underscore between words for a space.
 */
export function foldName(name: string): string {
  // `-s` is never another way to write `-S`.
  if (name.length === 2 && /^-\w$/.test(name)) return name;
  if (PLAIN_WORDS.test(name)) return name.toLowerCase().replaceAll('_', ' ');
  const plain = withoutKeyBrackets(withDashes(collapseSpace(name).normalize('NFC')))
    .replace(/[‘’`]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/(?<=\w) ?\(\)$/, '');
  const isBetweenWords = (run: string, at: number): boolean => at > 0 && at + run.length < plain.length;
  return plain
    .replace(/[\s_]{2,}|[^\S ]|_/g, (run, at: number) => (isBetweenWords(run, at) ? ' ' : run))
    .toLowerCase();
}

/** Some writers turn the `--` of an option into a dash. */
export function withDashes(text: string): string {
  return text.includes('–') ? text.replace(/(?<![^\s[|])–(?=[\w[])/g, '--') : text;
}

export function withoutKeyBrackets(text: string): string {
  return text.includes('<') ? text.replace(/<(\p{Lu}\w*)>/gu, '$1') : text;
}

/** Picks among names that fold alike: an exact match, then one in another case, then any. */
export function closestSpelling(name: string, candidates: readonly string[]): string | undefined {
  const wanted = collapseSpace(name);
  const spaced = wanted.replaceAll('_', ' ');
  return (
    candidates.find((candidate) => candidate === wanted) ??
    candidates.find((candidate) => candidate.toLowerCase() === wanted.toLowerCase()) ??
    candidates.find((candidate) => candidate === spaced) ??
    candidates[0]
  );
}

/** Reads `node`, `(file)node` or `(file)`, any part of which may be quoted. */
export function parseTarget(text: string): Target {
  const name = collapseSpace(text.replaceAll('\x7f', ''));
  const close = text.startsWith('(') ? name.indexOf(')') : -1;
  if (close < 0) return { node: name };
  const manual = withoutInfoSuffix(name.slice(1, close).trim());
  const node = name.slice(close + 1).trim() || TOP;
  return manual ? { manual, node } : { node };
}
