import { type ReactNode, useEffect, useState } from 'react';
import { Outlet } from 'react-router';
import type { Page } from '../../library/page.ts';
import { documentTitle, SITE_TITLE } from '../../render/frame.tsx';
import { ImportProvider } from '../import/import-provider.tsx';
import { Keys } from '../keys/keys.tsx';
import { titleOfFailure } from '../reading/failure-page.tsx';
import { useTheme } from '../settings/use-theme.ts';
import { Loading } from '../shared/loading.tsx';
import { type Panel, PanelContext } from '../shared/panel.ts';
import { useManualList } from '../shared/services.ts';
import { type Visit, VisitContext } from '../shared/visit.ts';
import { AppHeader } from './app-header.tsx';
import { LazyPanels } from './lazy-panels.tsx';
import { useArrival } from './use-arrival.ts';
import { useLinkClicks } from './use-link-clicks.ts';
import { useLoadedVisit } from './use-loaded-visit.ts';
import { useSiteUpdates } from './use-site-updates.ts';

/** What stands round every page. */
export function Layout(): ReactNode {
  const { visit, isLeaving } = useLoadedVisit();
  const [panel, showPanel] = usePanelOf(visit);
  const title = titleOf(visit.page, useManualList()?.catalog.title ?? SITE_TITLE);
  useEffect(() => void (document.title = title), [title]);
  useArrival(visit);
  useLinkClicks(visit);
  useSiteUpdates();
  useTheme();
  return (
    <VisitContext value={visit}>
      <PanelContext value={showPanel}>
        <ImportProvider>
          <AppHeader manual={visit.page.manual} />
          <Outlet />
          <LazyPanels panel={panel} />
          <Keys panel={panel} isLeaving={isLeaving} />
          <aside aria-label="Status">
            {isLeaving && <Loading />}
            <p className="unseen" aria-live="polite">
              {title}
            </p>
          </aside>
        </ImportProvider>
      </PanelContext>
    </VisitContext>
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
function usePanelOf({ id, address: { search } }: Visit): [Panel | undefined, (panel?: Panel) => void] {
  const inAddress = search && ({ type: 'search', ...search } as const);
  const [panel, setPanel] = useState<Panel | undefined>(inAddress);
  const [owner, setOwner] = useState(id);
  if (owner !== id) {
    setOwner(id);
    setPanel(inAddress);
  }
  return [panel, setPanel];
}

function titleOf(page: Page, site: string): string {
  if (page.type === 'directory') return site;
  return page.type === 'failure'
    ? documentTitle(titleOfFailure(page), site)
    : documentTitle(page.title, page.manual.title);
}
