import { createElement, type ReactNode } from 'react';
import type { BlockOf } from '../document/tree.ts';
import { plainText } from '../document/walk.ts';
import { renderInlines } from './inlines.tsx';
import { jumpTo, permalinkOf, type View } from './view.ts';

export function renderHeading(heading: BlockOf<'heading'>, view: View, key: number): ReactNode {
  return createElement(
    `h${view.levels.get(heading) ?? 2}`,
    // Without it, the permalink's name would be part of the heading's.
    { key, 'aria-label': plainText(heading.content).trim() || undefined },
    renderInlines(heading.content, view),
    <a
      className="permalink"
      aria-label="Link to this heading"
      href={permalinkOf(heading.line, view) ?? jumpTo(heading.line, view).href}
    />,
  );
}
