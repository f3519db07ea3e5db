// The names of the "HTML Xref" rules in the Texinfo manual, which other GNU manuals link by.
import { TOP } from './info-uri.ts';

const LONGEST_PAGE_NAME = 245;

function expand(name: string): string {
  return name.normalize('NFC').replace(/[^A-Za-z0-9]/gu, (character) => {
    if (character === ' ') return '-';
    const hex = character.codePointAt(0)!.toString(16);
    return hex.length > 4 ? '__' + hex.padStart(6, '0') : '_' + hex.padStart(4, '0');
  });
}

/** The file that texi2any writes for a node or anchor, without `.html`. */
export function pageName(node: string): string {
  return node === TOP ? 'index' : expand(node).slice(0, LONGEST_PAGE_NAME);
}

/** The fragment that texi2any gives a node or anchor. */
export function pageFragment(node: string): string {
  const name = expand(node);
  return /^[A-Za-z]/.test(name) ? name : 'g_t' + name;
}

/** The id that texi2any gives the first index entry or definition with this text. Repeats add `-1`, `-2`. */
export function entryFragment(text: string): string {
  return `index-${expand(text)}`;
}

/** Undoes `pageName` and `pageFragment`. A number after a dot only keeps two files apart. */
export function nodeOfPageName(name: string): string {
  if (name === 'index') return TOP;
  return name
    .replace(/^g_t|\.\d+$/g, '')
    .replace(/-|__(0[0-9a-f]{5})|_([0-9a-f]{4})/g, (_, long?: string, short?: string) => {
      const hex = long ?? short;
      return hex ? String.fromCodePoint(parseInt(hex, 16)) : ' ';
    });
}

/**
 * What a fragment in texi2any's spelling may mean, likeliest first. Each name may be a node's or an anchor's,
 * an index entry's (`index-gensub_0028_0029-1`) or a heading's without its number (`toc-Getting-Started`).
 */
export function namesOfFragment(fragment: string): string[] {
  if (/^SEC_[A-Z]/.test(fragment)) return [TOP];
  // No fragment of texi2any's starts with a dash, so `-K` is an option and not the name “K”.
  if (!/^\w[\w-]*$/.test(fragment)) return [];
  const bare = fragment.replace(/^(index|s?toc)-/, '');
  // A last number may be part of the name, or count repeats.
  return [...new Set([fragment, bare, bare.replace(/-\d+$/, '')])].map(nodeOfPageName);
}
