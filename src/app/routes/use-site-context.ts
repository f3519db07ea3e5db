import type { SiteContext } from '../../render/site-frame.tsx';
import { useNodeInView } from '../shared/node-in-view.tsx';
import { useManualList, useServices } from '../shared/services.ts';
import { useVisit } from '../shared/visit.ts';

/** The site, manual and node that the header and footer describe. */
export function useSiteContext(): SiteContext {
  const { site } = useServices();
  const list = useManualList();
  const ref = useVisit().page.manual?.ref;
  const node = useNodeInView()?.node;
  return { catalog: list.catalog, root: site.root.pathname, manual: ref && list.find(ref)?.hosted, node };
}
