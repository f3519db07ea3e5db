import { createElement, type ReactNode } from 'react';
import { entryId } from '../../address/page-fragment.ts';
import { NodeContent } from '../../render/node-content.tsx';
import type { RenderOptions } from '../../render/options.ts';
import type { SiteManual, TypesetNode } from './site-manual.ts';

export function titleOfNode({ manual, hosted }: SiteManual, { node }: TypesetNode): string {
  return node === manual.top ? hosted.title : manual.titleOf(node);
}

interface Props {
  siteManual: SiteManual;
  typesetNode: TypesetNode;
  options: RenderOptions;
}

/** A node's content in a page or in a single file, with a heading even if it has none of its own. */
export function NodeBody({ siteManual, typesetNode, options }: Props): ReactNode {
  const { tree, colours, entries } = typesetNode;
  const hrefOf = (at: string): string => `#${entryId(at, options.namespace)}`;
  return (
    <>
      {tree.title === undefined &&
        createElement(`h${options.headingLevel ?? 1}`, null, titleOfNode(siteManual, typesetNode))}
      <NodeContent tree={tree} options={{ ...options, colours, permalinks: { entries, hrefOf } }} />
    </>
  );
}
