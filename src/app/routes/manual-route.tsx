import { lazy, type ReactNode, Suspense, useSyncExternalStore } from 'react';
import { BookmarkButton } from '../bookmarks/bookmark-button.tsx';
import { ContinueReading } from '../bookmarks/continue-reading.tsx';
import { useNoteReading } from '../bookmarks/places.ts';
import { Contents } from '../contents/contents.tsx';
import { OpenControls } from '../import/open-controls.tsx';
import { OfflineButton } from '../offline/offline-button.tsx';
import { FailurePage } from '../reading/failure-page.tsx';
import { NodePage } from '../reading/node-page.tsx';
import { PageTools } from '../reading/page-tools.tsx';
import { Loading } from '../shared/loading.tsx';
import { useVisit } from '../shared/visit.ts';

const ChapterPage = lazy(async () => ({
  default: (await import('../reading/chapter-page.tsx')).ChapterPage,
}));

/** Below this width the contents are a drawer. layout.css has the same number. */
const WIDE_SCREEN = '(min-width: 60rem)';

export function ManualRoute(): ReactNode {
  const { page } = useVisit();
  const { manual } = page;
  const isWide = useSyncExternalStore(subscribeToWidth, () => matchMedia(WIDE_SCREEN).matches);
  useNoteReading(page);
  return (
    <div className={manual ? 'layout' : 'layout alone'}>
      {manual && isWide && <Contents key={manual.version} manual={manual} className="sidebar" />}
      {page.type === 'node' && (
        <NodePage page={page} notice={<ContinueReading key={page.manual.name} page={page} />}>
          <PageTools
            page={page}
            before={<BookmarkButton page={page} />}
            after={<OfflineButton manual={page.manual} />}
          />
        </NodePage>
      )}
      {page.type === 'chapter' && (
        <Suspense fallback={<Loading />}>
          <ChapterPage page={page} />
        </Suspense>
      )}
      {page.type === 'failure' && <FailurePage page={page} openControls={<OpenControls />} />}
    </div>
  );
}

function subscribeToWidth(listener: () => void): () => void {
  const query = matchMedia(WIDE_SCREEN);
  query.addEventListener('change', listener);
  return () => query.removeEventListener('change', listener);
}
