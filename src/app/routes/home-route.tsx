import type { ReactNode } from 'react';
import { Footer, ServerMessages } from '../../render/site-frame.tsx';
import { RecentPlaces } from '../bookmarks/place-list.tsx';
import { DirectoryPage } from '../directory/directory-page.tsx';
import { ImportedList } from '../import/imported-list.tsx';
import { OpenControls } from '../import/open-controls.tsx';
import { useManualList } from '../shared/services.ts';
import { useVisit } from '../shared/visit.ts';
import { ManualRoute } from './manual-route.tsx';
import { useSiteContext } from './use-site-context.ts';

/** The site's root shows the directory, unless its query names a manual. */
export function HomeRoute(): ReactNode {
  const { page } = useVisit();
  const list = useManualList();
  const context = useSiteContext();
  if (page.type !== 'directory' || !list) return <ManualRoute />;
  return (
    <>
      <DirectoryPage list={list} controls={<OpenControls />}>
        <ServerMessages context={context!} />
        <RecentPlaces />
        <ImportedList list={list} />
      </DirectoryPage>
      <Footer context={context!} />
    </>
  );
}
