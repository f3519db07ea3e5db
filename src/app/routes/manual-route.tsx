import { lazy, type ReactNode, Suspense } from 'react';
import { useOutletContext } from 'react-router';
import { Footer, ServerMessages } from '../../render/site-frame.tsx';
import { ContinueReading } from '../bookmarks/continue-reading.tsx';
import { ImportNotice } from '../import/import-notice.tsx';
import { FailurePage } from '../reading/failure-page.tsx';
import { LostName } from '../reading/lost-name.tsx';
import { ManualNotices } from '../reading/manual-notices.tsx';
import { NodePage } from '../reading/node-page.tsx';
import { Loading } from '../shared/loading.tsx';
import { HAS_RIGHT_COLUMN, HAS_SIDEBAR, useMedia } from '../shared/use-media.ts';
import { useVisit } from '../shared/visit.ts';
import type { Later } from './use-later.ts';
import { useSiteContext } from './use-site-context.ts';

const ChapterPage = lazy(async () => ({
  default: (await import('../reading/chapter-page.tsx')).ChapterPage,
}));

export function ManualRoute(): ReactNode {
  const { page, isOriginal } = useVisit();
  const { manual } = page;
  const context = useSiteContext();
  const hasSidebar = useMedia(HAS_SIDEBAR);
  const hasOutline = useMedia(HAS_RIGHT_COLUMN);
  const later = useOutletContext<Later | undefined>();
  const side = later && <later.PageSide hasOutline={hasOutline} />;
  return (
    <div className={manual ? 'layout' : 'layout alone'}>
      {manual &&
        hasSidebar &&
        (later ? (
          <later.Contents key={manual.version} manual={manual} className="sidebar" />
        ) : (
          <div className="contents sidebar" aria-busy />
        ))}
      <div className="page">
        {context && <ServerMessages context={context} />}
        {manual && page.type !== 'failure' && (
          <ManualNotices manual={manual}>
            <ImportNotice manual={manual} />
            <LostName page={page.type === 'chapter' ? page.opening : page} />
            {page.type === 'node' && <ContinueReading key={manual.name} page={page} />}
          </ManualNotices>
        )}
        {page.type === 'node' && <NodePage page={page}>{side}</NodePage>}
        {page.type === 'chapter' && (
          <Suspense fallback={<Loading />}>
            <ChapterPage
              key={[page.manual.version, page.nodes[0].node, page.nodes.length, isOriginal].join()}
              page={page}
            >
              {side}
            </ChapterPage>
          </Suspense>
        )}
        {page.type === 'failure' && (
          <FailurePage page={page} openControls={later && <later.OpenControls />} />
        )}
        {context && <Footer context={context} />}
      </div>
    </div>
  );
}
