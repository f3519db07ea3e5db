import { createElement, memo, type ReactNode } from 'react';
import type { PageOf } from '../../library/page.ts';
import { NodeContent } from '../../render/node-content.tsx';
import type { RenderOptions } from '../../render/options.ts';
import { useLinks } from '../shared/use-links.ts';

/** A node with the app's addresses in its links, and a heading even if it has none of its own. */
export const PageContent = memo(function PageContent({
  page,
  ...given
}: { page: PageOf<'node'> } & Partial<RenderOptions>): ReactNode {
  const { manual, node, title, tree, images, entries, colours } = page;
  const linkTo = useLinks(manual.ref);
  const lineHref = (line: number): string => linkTo({ node, line }).href;
  const hrefOf = (at: string): string => linkTo({ node, at }).href;
  const className = tree.blocks[0]?.type === 'original' ? 'unseen' : undefined;
  return (
    <>
      {tree.title === undefined && createElement(`h${given.headingLevel ?? 1}`, { className }, title)}
      <NodeContent
        tree={tree}
        options={{
          linkTo,
          lineHref,
          images,
          colours,
          permalinks: { entries, hrefOf },
          hasLineMarkers: true,
          ...given,
        }}
      />
    </>
  );
});
