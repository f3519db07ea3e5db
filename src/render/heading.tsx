import { createElement, type ReactNode } from 'react';
import type { BlockOf } from '../document/tree.ts';
import { renderInlines } from './inlines.tsx';
import { jumpTo, type View } from './view.ts';

export function renderHeading(heading: BlockOf<'heading'>, view: View, key: number): ReactNode {
  return createElement(
    `h${view.levels.get(heading) ?? 2}`,
    { key },
    renderInlines(heading.content, view),
    <a className="permalink" aria-label="Link to this heading" {...jumpTo(heading.line, view)} />,
  );
}
