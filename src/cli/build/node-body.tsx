import type { ReactNode } from 'react';
import { entryId } from '../../address/page-fragment.ts';
import type { FinishedNode } from '../../library/reader.ts';
import { NodeContent } from '../../render/node-content.tsx';
import type { RenderOptions } from '../../render/options.ts';
import type { SiteManual } from './site-manual.ts';

export function titleOfNode({ hosted }: SiteManual, { title, navigation }: FinishedNode): string {
  return navigation.before ? title : hosted.title;
}

interface Props {
  siteManual: SiteManual;
  finished: FinishedNode;
  options: RenderOptions;
}

/** A node's content in a page or in a single file. */
export function NodeBody({ siteManual, finished, options }: Props): ReactNode {
  const { tree, colours, entries } = finished;
  const hrefOf = (at: string): string => `#${entryId(at, options.namespace)}`;
  return (
    <NodeContent
      tree={tree}
      title={titleOfNode(siteManual, finished)}
      options={{ ...options, colours: new Map(colours), permalinks: { entries, hrefOf } }}
    />
  );
}
