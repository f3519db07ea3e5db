import { renderToStaticMarkup } from 'react-dom/server';
import { formatInfoUri } from '../address/info-uri.ts';
import type { NodeTree } from '../document/tree.ts';
import type { PageImage } from '../library/page-image.ts';
import { NodeContent } from './node-content.tsx';

/** A node's content with `info:` links, as the command and the library give it. */
export function nodeHtml(manual: string, tree: NodeTree, images: ReadonlyMap<string, PageImage>): string {
  return renderToStaticMarkup(
    <NodeContent
      tree={tree}
      options={{ images, linkTo: (target) => ({ href: formatInfoUri({ manual, ...target }) }) }}
    />,
  );
}
