import { memo, type ReactNode } from 'react';
import type { PageOf } from '../../library/page.ts';
import { NodeContent } from '../../render/node-content.tsx';
import type { RenderOptions } from '../../render/options.ts';
import { useManualList } from '../shared/services.ts';
import { useLinks } from '../shared/use-links.ts';

/** Renders a node, with links to the app's URLs. */
export const PageContent = memo(function PageContent({
  page,
  ...given
}: { page: PageOf<'node'> } & Partial<RenderOptions>): ReactNode {
  const { node, title, tree, images, entries, colours } = page;
  const linkTo = useLinks(page);
  const list = useManualList();
  const lineHref = (line: number): string => linkTo({ node, line }).href;
  const hrefOf = (at: string): string => linkTo({ node, at }).href;
  const options = {
    linkTo,
    targetOfUrl: (url: string) => list.targetOfUrl(url),
    lineHref,
    images,
    colours,
    permalinks: { entries, hrefOf },
    hasLineMarkers: true,
  };
  return <NodeContent tree={tree} title={title} options={{ ...options, ...given }} />;
});
