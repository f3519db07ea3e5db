import { TOP } from '../address/info-uri.ts';
import { withoutCompressionSuffix } from '../address/manual-name.ts';
import { encodePath } from '../address/percent.ts';
import type { Manual } from '../document/manual.ts';
import type { NodeTree } from '../document/tree.ts';
import { type ImageFile, ImageFinder } from '../format/images.ts';
import type { InfoNode } from '../format/node-table.ts';
import type { Source } from '../format/source.ts';
import { type InlineBudget, pageImagesOf } from '../library/inline-budget.ts';
import { dataUrlOf, imageSourcesOf, pageImageOf } from '../library/page-image.ts';
import { setFormulas } from '../math/set-formulas.ts';
import { nodeHtml } from '../render/node-html.tsx';
import type { HtmlOptions, InfoManual, SearchHit } from './info-manual.ts';

const USUAL_HITS = 50;

/** Gives a node's HTML. Images are addressed relative to the manual's file. */
export function htmlRenderer(
  manual: Manual,
  source: Source,
  budget?: InlineBudget,
): (node: InfoNode, options?: HtmlOptions) => Promise<string> {
  const finder = new ImageFinder(source, manual.name);
  // A browser would not unpack a gzipped image.
  const urlOf = (image: ImageFile): string =>
    withoutCompressionSuffix(image.path) === image.path ? encodePath(image.path) : dataUrlOf(image);
  return async (node, options) => {
    const tree = await setFormulas(manual.treeOf(node));
    const images = await pageImagesOf(
      imageSourcesOf(tree),
      async (src) => {
        const image = await finder.find(src);
        return image && pageImageOf(image, urlOf);
      },
      budget,
    );
    return nodeHtml(manual.name, tree, images, options?.linkTo);
  };
}

export function infoManualOf(manual: Manual, source: Source): InfoManual {
  const render = htmlRenderer(manual, source);
  return {
    name: manual.name,
    title: manual.title,
    nodes: manual.nodes.map(({ name }) => name),
    tree: (node = TOP): NodeTree => manual.treeOf(manual.find(node).node),
    html: async (node = TOP, options): Promise<string> => render(manual.find(node).node, options),
    async search(query, { limit = USUAL_HITS } = {}): Promise<SearchHit[]> {
      const [{ indexOf }, { searchOnce }] = await Promise.all([
        import('../search/build-index.ts'),
        import('../search/search.ts'),
      ]);
      const { hits, problems } = await searchOnce([{ name: manual.name, index: () => indexOf(manual) }], {
        query,
        limit,
      });
      if (problems.length > 0) throw problems[0];
      return hits.map(({ hit: { kind, label, node, line, title, excerpt, score } }) => ({
        kind,
        label,
        node,
        line,
        title,
        excerpt,
        score,
      }));
    },
  };
}
