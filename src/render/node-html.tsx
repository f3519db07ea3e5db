import { renderToStaticMarkup } from 'react-dom/server';
import { formatInfoUri } from '../address/info-uri.ts';
import type { NodeTree } from '../document/tree.ts';
import type { ShownImage } from '../library/shown-image.ts';
import { NodeContent } from './node-content.tsx';

/** A node's content with `info:` links, as the command and the library give it. */
export function nodeHtml(manual: string, tree: NodeTree, images: ReadonlyMap<string, ShownImage>): string {
  return renderToStaticMarkup(
    <NodeContent
      tree={tree}
      surroundings={{ images, linkTo: (target) => ({ href: formatInfoUri({ manual, ...target }) }) }}
    />,
  );
}
