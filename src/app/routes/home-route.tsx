import type { ReactNode } from 'react';
import { RecentPlaces } from '../bookmarks/place-list.tsx';
import { DirectoryPage } from '../directory/directory-page.tsx';
import { ImportedList } from '../import/imported-list.tsx';
import { OpenControls } from '../import/open-controls.tsx';
import { useManualList } from '../shared/services.ts';
import { useVisit } from '../shared/visit.ts';
import { ManualRoute } from './manual-route.tsx';

/** The site's root shows the directory, unless its query names a manual. */
export function HomeRoute(): ReactNode {
  const { page } = useVisit();
  const list = useManualList();
  if (page.type !== 'directory' || !list) return <ManualRoute />;
  return (
    <DirectoryPage
      list={list}
      controls={<OpenControls />}
      places={<RecentPlaces />}
      ImportedList={ImportedList}
    />
  );
}
