import type { ReactNode } from 'react';
import { useNoteReading } from '../bookmarks/use-note-reading.ts';
import { DropZone } from '../import/drop-zone.tsx';
import { SavingStatus } from '../import/saving-status.tsx';
import { Keys } from '../keys/keys.tsx';
import { useCurrentOfflineCopy } from '../offline/use-current-offline-copy.ts';
import { useAppearance } from '../settings/use-appearance.ts';
import { Loading } from '../shared/loading.tsx';
import { NodeInViewProvider } from '../shared/node-in-view.tsx';
import { PanelContext } from '../shared/panel.ts';
import { shownStaticPage } from '../shared/static-page.ts';
import { useVisit, VisitContext } from '../shared/visit.ts';
import { AppHeader } from './app-header.tsx';
import { HomeRoute } from './home-route.tsx';
import { LinkFollower } from './link-follower.tsx';
import { ManualRoute } from './manual-route.tsx';
import { Panels } from './panels.tsx';
import { useArrival } from './use-arrival.ts';
import { useDocumentHead } from './use-document-head.ts';
import { useKeptFocus } from './use-kept-focus.ts';
import { useLoadedVisit } from './use-loaded-visit.ts';
import { usePanel } from './use-panel.ts';

/** Provides the current visit as context. */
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
  const [panel, showPanel] = usePanel(visit, isLeaving);
  const title = useDocumentHead(visit.page);
  useArrival(visit);
  useAppearance();
  useNoteReading();
  useKeptFocus();
  useCurrentOfflineCopy();
  return (
    <PanelContext value={showPanel}>
      <AppHeader manual={visit.page.manual} />
      {visit.page.type === 'directory' ? <HomeRoute /> : <ManualRoute />}
      <Panels panel={panel} />
      {/* Before the keys, so that its listener hears a key first. */}
      <LinkFollower />
      <Keys panel={panel} isLeaving={isLeaving} />
      <aside aria-label="Status">
        {isLeaving && <Loading />}
        <DropZone />
        <SavingStatus />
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
