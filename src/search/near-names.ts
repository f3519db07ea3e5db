import { distance } from 'fastest-levenshtein';
import type { NodeLabel } from '../document/manual.ts';
import { splitTitle } from '../document/title-number.ts';
import { fold } from './fold.ts';

const MOST = 8;
const LONGEST = 100;
/** The share of a name that may differ. */
const TOLERANCE = 0.5;

/** The nodes that a mistyped or outdated name may have meant. */
export function nearNames(name: string, nodes: NodeLabel[]): NodeLabel[] {
  const wanted = fold(name).slice(0, LONGEST);
  const differenceTo = (text: string): number => {
    const key = fold(text).slice(0, LONGEST);
    const difference = distance(wanted, key) / Math.max(wanted.length, key.length);
    const overlaps =
      Math.min(key.length, wanted.length) > 2 && (key.includes(wanted) || wanted.includes(key));
    return overlaps ? difference * TOLERANCE : difference;
  };
  return nodes
    .map(({ node, title }) => ({
      node,
      title,
      difference: Math.min(differenceTo(node), differenceTo(splitTitle(title).text)),
    }))
    .filter(({ difference }) => difference <= TOLERANCE)
    .sort((a, b) => a.difference - b.difference)
    .slice(0, MOST)
    .map(({ node, title }) => ({ node, title }));
}
