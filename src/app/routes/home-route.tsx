import type { ReactNode } from 'react';
import { Footer, ServerMessages } from '../../render/site-frame.tsx';
import { Bookmarks, RecentManuals } from '../bookmarks/place-list.tsx';
import { DirectoryPage } from '../directory/directory-page.tsx';
import { ImportedList } from '../import/imported-list.tsx';
import { OpenControls } from '../import/open-controls.tsx';
import { useManualList } from '../shared/services.ts';
import { useSiteContext } from './use-site-context.ts';

export function HomeRoute(): ReactNode {
  const list = useManualList();
  const context = useSiteContext();
  return (
    <>
      <DirectoryPage list={list} controls={<OpenControls />} last={<Bookmarks />}>
        <ServerMessages context={context} />
        <RecentManuals />
        <ImportedList list={list} />
      </DirectoryPage>
      <Footer context={context} />
    </>
  );
}
