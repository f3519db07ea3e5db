import { use } from 'react';
import type { SiteContext } from '../../render/site-frame.tsx';
import { useNodeInView } from '../shared/node-in-view.tsx';
import { useManualList, useServices } from '../shared/services.ts';
import { VisitContext } from '../shared/visit.ts';

/** Where on the site the reader is, for its header and footer. Before the first page it has no manual. */
export function useSiteContext(): SiteContext | undefined {
  const { site } = useServices();
  const list = useManualList();
  const ref = use(VisitContext)?.page.manual?.ref;
  const node = useNodeInView()?.node;
  return (
    list && { catalog: list.catalog, root: site.root.pathname, manual: ref && list.find(ref)?.hosted, node }
  );
}
