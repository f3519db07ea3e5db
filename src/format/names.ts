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

/** The same for all spellings that a look-up takes to be one name. */
export function foldName(name: string): string {
  return collapseSpace(name.replaceAll('_', ' ')).normalize('NFC').toLowerCase();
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
