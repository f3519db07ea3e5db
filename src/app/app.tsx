import { type MouseEvent, type ReactNode, useCallback, useEffect, useMemo, useRef, useState } from 'react';
import { AppHeader } from './app-header.tsx';
import { loadExtras, useExtras } from './extras-loader.ts';
import { useKeys } from './keys/use-keys.ts';
import { Loading } from './loading.tsx';
import { rememberPosition } from './navigation/scroll-memory.ts';
import { focusOn, useArrival } from './navigation/use-arrival.ts';
import { useLinks } from './navigation/use-links.ts';
import { useShown, useVisit } from './navigation/use-visit.ts';
import { Notices } from './notices.tsx';
import { DropZone } from './opening/drop-zone.tsx';
import { importsStore } from './opening/open-files.ts';
import { titleOfShown, ShownPage } from './pages/shown-page.tsx';
import { type Panel, ReaderContext } from './reader.ts';
import { useStore } from './store.ts';
import { useSiteUpkeep } from './use-site-upkeep.ts';
import { shelfStore } from './worker/client.ts';

export function App(): ReactNode {
  const { visit, go, noteSearch } = useVisit();
  const arrivedRef = useRef<string>(undefined);
  const beforeChange = useCallback(() => arrivedRef.current && rememberPosition(arrivedRef.current), []);
  const shown = useShown(visit, beforeChange);
  const shelf = useStore(shelfStore);
  const isImporting = useStore(importsStore) > 0;
  const extras = useExtras();
  const isArriving = shown?.id !== visit?.id;

  // A panel belongs to a visit. A new one closes it, or opens the search in its address.
  const [opened, setOpened] = useState<{ visit?: string; panel?: Panel }>({});
  const searchInAddress = visit?.address.search;
  const panel = useMemo(
    () => (opened.visit === visit?.id ? opened.panel : searchInAddress && { type: 'search' as const, ...searchInAddress }),
    [opened, visit, searchInAddress],
  );
  if (visit && opened.visit !== visit.id) setOpened({ visit: visit.id, panel });
  const openPanel = useCallback((next?: Panel) => setOpened((current) => ({ ...current, panel: next })), []);
  const reader = useMemo(() => ({ shown, go, openPanel, noteSearch }), [shown, go, openPanel, noteSearch]);

  useLinks(go);
  useArrival(shown, arrivedRef);
  useKeys(reader, { isArriving, panel });
  useSiteUpkeep(shelf, shown !== undefined);

  const needsExtras = panel !== undefined || shown?.outcome.type === 'chapter';
  useEffect(() => {
    if (needsExtras) void loadExtras().then((isLoaded) => isLoaded || openPanel());
  }, [needsExtras, openPanel]);

  const title = shown && titleOfShown(shown, shelf);
  useEffect(() => {
    if (title) document.title = title;
  }, [title]);

  return (
    <ReaderContext value={reader}>
      <a className="skip-link" href="#content" onClick={skipToContent}>Skip to content</a>
      <AppHeader catalog={shelf?.contents.catalog} />
      {shown && <ShownPage shown={shown} shelf={shelf} />}
      {extras && panel && shown && <extras.OpenPanel panel={panel} />}
      {extras && !panel && <extras.Preview key={shown?.id} />}
      <DropZone />
      <aside aria-label="Status">
        {(isArriving || isImporting) && <Loading />}
        <Notices />
        <p className="unseen" aria-live="polite">{title}</p>
      </aside>
    </ReaderContext>
  );
}

/** The fragment names the node, so the link cannot just be followed. */
function skipToContent(event: MouseEvent): void {
  event.preventDefault();
  focusOn(document.querySelector<HTMLElement>('#app main'));
}
