import { type ReactNode, useEffect } from 'react';
import { AppHeader } from './app-header.tsx';
import { useExtras } from './extras-loader.ts';
import { Loading } from './loading.tsx';
import { manualOf, shownStore } from './navigation/shown.ts';
import { useArrival } from './navigation/use-arrival.ts';
import { Notices } from './notices.tsx';
import { DropZone } from './opening/drop-zone.tsx';
import { ShownPage, titleOfShown } from './pages/shown-page.tsx';
import { panelStore } from './panel.ts';
import { useStore } from './store.ts';
import { useSiteUpkeep } from './use-site-upkeep.ts';
import { shelfStore } from './worker/client.ts';

export function App(): ReactNode {
  const shown = useStore(shownStore);
  const list = useStore(shelfStore);
  const panel = useStore(panelStore);
  const extras = useExtras();
  useArrival(shown);
  useSiteUpkeep(list, shown !== undefined);

  const title = shown && titleOfShown(shown, list);
  useEffect(() => {
    if (title) document.title = title;
  }, [title]);

  return (
    <>
      <AppHeader catalog={list?.contents.catalog} manual={shown && manualOf(shown)} />
      {shown && <ShownPage shown={shown} list={list} />}
      {extras && panel && shown && <extras.OpenPanel panel={panel} shown={shown} />}
      {extras && !panel && <extras.Preview key={shown?.id} />}
      <DropZone />
      <aside aria-label="Status">
        <Loading />
        <Notices />
        <p className="unseen" aria-live="polite">
          {title}
        </p>
      </aside>
    </>
  );
}
