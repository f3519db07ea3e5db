import { renderToStaticMarkup } from 'react-dom/server';
import { formatInfoUri, type InfoUri } from '../address/info-uri.ts';
import type { NodeTree } from '../document/tree.ts';
import type { PageImage } from '../library/page-image.ts';
import { NodeContent } from './node-content.tsx';

/** A node's content as the command and the library give it, by default with `info:` links. */
export function nodeHtml(
  manual: string,
  tree: NodeTree,
  images: ReadonlyMap<string, PageImage>,
  hrefOf: (target: InfoUri) => string = formatInfoUri,
): string {
  return renderToStaticMarkup(
    <NodeContent
      tree={tree}
      options={{ images, linkTo: (target) => ({ href: hrefOf({ manual, ...target }) }) }}
    />,
  );
}
