import { TOP } from '../address/info-uri.ts';
import { encodePath } from '../address/percent.ts';
import { Book } from '../document/book.ts';
import type { NodeTree } from '../document/tree.ts';
import { typeset } from '../document/typeset.ts';
import { imageSourcesIn } from '../format/directives.ts';
import { type ImageFile, ImageFinder } from '../format/images.ts';
import type { InfoNode, Manual } from '../format/manual.ts';
import type { Source } from '../format/source.ts';
import { dataUrlOf, showImage, showImages } from '../library/shown-image.ts';
import { nodeHtml } from '../render/node-html.tsx';
import type { InfoManual } from './info-manual.ts';

/** Gives a node's HTML. Images are addressed relative to the manual's file. */
export function htmlRenderer(book: Book, source: Source): (node: InfoNode) => Promise<string> {
  const finder = new ImageFinder(source);
  // A browser would not unpack a gzipped image.
  const urlOf = (image: ImageFile): string =>
    image.path.endsWith('.gz') ? dataUrlOf(image) : encodePath(image.path);
  return async (node) => {
    const nodeSource = book.sourceOf(node);
    const images = await showImages(imageSourcesIn(nodeSource.text), async (src) => {
      const image = await finder.find(src);
      return image && showImage(image, urlOf);
    });
    return nodeHtml(book.manual.name, typeset(nodeSource, book.manual), images);
  };
}

export function infoManualOf(manual: Manual, source: Source): InfoManual {
  const book = new Book(manual);
  const render = htmlRenderer(book, source);
  return {
    name: manual.name,
    title: book.title,
    nodes: manual.nodes.map(({ name }) => name),
    tree: (node = TOP): NodeTree => typeset(book.sourceOf(manual.find(node).node), manual),
    html: async (node = TOP): Promise<string> => render(manual.find(node).node),
  };
}
