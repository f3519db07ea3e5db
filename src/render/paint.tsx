import { cloneElement, isValidElement, type ReactNode } from 'react';
import type { Formula } from '../document/tree.ts';
import type { Token } from '../highlight/colours.ts';

/**
 * Wraps the tokens in rendered inlines in spans. Only strings are replaced, so links, marks and ids
 * keep their places and keys, and React keeps their elements when the colours arrive.
 */
export function paint(content: ReactNode, tokens: Token[]): ReactNode {
  let offset = 0;
  let next = 0;

  function paintText(text: string): ReactNode[] {
    const start = offset;
    const end = start + text.length;
    const pieces: ReactNode[] = [];
    const take = (to: number): string => text.slice(offset - start, (offset = to) - start);
    while (offset < end && next < tokens.length && tokens[next].from < end) {
      const { from, to, kind } = tokens[next];
      if (from > offset) pieces.push(take(from));
      pieces.push(
        <span key={next} className={`hl-${kind}`}>
          {take(Math.min(to, end))}
        </span>,
      );
      if (to <= end) next++;
    }
    if (offset < end) pieces.push(take(end));
    return pieces;
  }

  function paintNode(node: ReactNode): ReactNode {
    if (typeof node === 'string') return paintText(node);
    if (Array.isArray(node)) return node.map(paintNode);
    if (!isValidElement<{ children?: ReactNode; formula?: Formula }>(node)) return node;
    // The tokens count a formula's TeX, which is not painted.
    if (node.props.formula) void paintText(node.props.formula.tex);
    return cloneElement(node, undefined, ...[node.props.children].flat().map(paintNode));
  }

  return paintNode(content);
}
