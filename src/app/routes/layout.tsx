import { type ReactNode, useState } from 'react';
import { useNoteReading } from '../bookmarks/use-note-reading.ts';
import { DropZone } from '../import/drop-zone.tsx';
import { Keys } from '../keys/keys.tsx';
import { useCurrentOfflineCopy } from '../offline/use-current-offline-copy.ts';
import { useTheme } from '../settings/use-theme.ts';
import { Loading } from '../shared/loading.tsx';
import { NodeInViewProvider } from '../shared/node-in-view.tsx';
import { type Panel, PanelContext, type ShowPanel } from '../shared/panel.ts';
import { shownStaticPage } from '../shared/static-page.ts';
import { useVisit, type Visit, VisitContext } from '../shared/visit.ts';
import { AppHeader } from './app-header.tsx';
import { HomeRoute } from './home-route.tsx';
import { ManualRoute } from './manual-route.tsx';
import { Panels } from './panels.tsx';
import { useArrival } from './use-arrival.ts';
import { useDocumentHead } from './use-document-head.ts';
import { useKeptFocus } from './use-kept-focus.ts';
import { useLinkClicks } from './use-link-clicks.ts';
import { useLoadedVisit } from './use-loaded-visit.ts';

/** Hands the visit down to everything on the page. */
export function Layout(): ReactNode {
  const { visit, isLeaving } = useLoadedVisit();
  if (!visit) return <FirstLoad />;
  return (
    <VisitContext value={visit}>
      <NodeInViewProvider>
        <Frame isLeaving={isLeaving} />
      </NodeInViewProvider>
    </VisitContext>
  );
}

/** The header, panels and keys that every page has. */
function Frame({ isLeaving }: { isLeaving: boolean }): ReactNode {
  const visit = useVisit();
  const [panel, showPanel] = usePanelOf(visit);
  const title = useDocumentHead(visit.page);
  useArrival(visit);
  useLinkClicks(visit);
  useTheme();
  useNoteReading();
  useKeptFocus();
  useCurrentOfflineCopy();
  return (
    <PanelContext value={showPanel}>
      <AppHeader manual={visit.page.manual} />
      {visit.page.type === 'directory' ? <HomeRoute /> : <ManualRoute />}
      <Panels panel={panel} />
      <Keys panel={panel} isLeaving={isLeaving} />
      <aside aria-label="Status">
        {isLeaving && <Loading />}
        <DropZone />
        <p className="unseen" aria-live="polite">
          {title}
        </p>
      </aside>
    </PanelContext>
  );
}

/** What shows until the first page has loaded, unless a pre-rendered page does. */
export function FirstLoad(): ReactNode {
  return !shownStaticPage() && <Loading />;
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
