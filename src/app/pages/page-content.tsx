import { createElement, type ReactNode } from 'react';
import type { Page } from '../../library/page.ts';
import { NodeContent } from '../../render/node-content.tsx';
import type { RenderOptions } from '../../render/options.ts';
import { linkerFor } from '../navigation/destinations.ts';

/** A node with the app's addresses in its links, and a heading even if it has none of its own. */
export function PageContent({ page, ...given }: { page: Page } & Partial<RenderOptions>): ReactNode {
  const { manual, node, title, tree, images } = page;
  const linkTo = linkerFor(manual.ref);
  const className = tree.blocks[0]?.type === 'original' ? 'unseen' : undefined;
  return (
    <>
      {tree.title === undefined && createElement(`h${given.headingLevel ?? 1}`, { className }, title)}
      <NodeContent
        tree={tree}
        options={{ linkTo, lineHref: (line) => linkTo({ node, line }).href, images, ...given }}
      />
    </>
  );
}
