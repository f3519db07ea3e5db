import { type ReactNode, useState } from 'react';
import { Outlet } from 'react-router';
import { Keys } from '../keys/keys.tsx';
import { useTheme } from '../settings/use-theme.ts';
import { Loading } from '../shared/loading.tsx';
import { NodeInViewProvider } from '../shared/node-in-view.tsx';
import { type Panel, PanelContext, type ShowPanel } from '../shared/panel.ts';
import { useVisit, type Visit, VisitContext } from '../shared/visit.ts';
import { AppHeader } from './app-header.tsx';
import { useArrival } from './use-arrival.ts';
import { useDocumentHead } from './use-document-head.ts';
import { useLater } from './use-later.ts';
import { useLinkClicks } from './use-link-clicks.ts';
import { useLoadedVisit } from './use-loaded-visit.ts';

/** Hands the visit down to everything on the page. */
export function Layout(): ReactNode {
  const { visit, isLeaving } = useLoadedVisit();
  return (
    <VisitContext value={visit}>
      <NodeInViewProvider>
        <Frame isLeaving={isLeaving} />
      </NodeInViewProvider>
    </VisitContext>
  );
}

/** What stands round every page. */
function Frame({ isLeaving }: { isLeaving: boolean }): ReactNode {
  const visit = useVisit();
  const [panel, showPanel] = usePanelOf(visit);
  const later = useLater(panel, showPanel);
  const title = useDocumentHead(visit.page);
  useArrival(visit);
  useLinkClicks(visit);
  useTheme();
  return (
    <PanelContext value={showPanel}>
      <AppHeader manual={visit.page.manual} />
      <Outlet context={later} />
      {later && <later.Panels panel={panel} />}
      {later && <later.Upkeep />}
      <Keys panel={panel} isLeaving={isLeaving} />
      <aside aria-label="Status">
        {isLeaving && <Loading />}
        {later && <later.DropZone />}
        <p className="unseen" aria-live="polite">
          {title}
        </p>
      </aside>
    </PanelContext>
  );
}

/** What shows until the first page has loaded. */
export function FirstLoad(): ReactNode {
  return (
    <PanelContext value={() => undefined}>
      <AppHeader />
      <Loading />
    </PanelContext>
  );
}

/** A panel belongs to a visit. A new one closes it, or opens the search in its address. */
function usePanelOf({ id, address: { search } }: Visit): [Panel | undefined, ShowPanel] {
  const inAddress = search && ({ type: 'search', ...search, isInAddress: true } as const);
  const [panel, setPanel] = useState<Panel | undefined>(inAddress);
  const [owner, setOwner] = useState(id);
  if (owner !== id) {
    setOwner(id);
    setPanel(inAddress);
  }
  return [panel, setPanel];
}
