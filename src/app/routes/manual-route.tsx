import type { ReactNode } from 'react';
import { manualKey } from '../../address/site-address.ts';
import { ManualNotices } from '../../render/frame.tsx';
import { Footer, ServerMessages } from '../../render/site-frame.tsx';
import { ContinueReading } from '../bookmarks/continue-reading.tsx';
import { Contents } from '../contents/contents.tsx';
import { ImportNotice } from '../import/import-notice.tsx';
import { OpenControls } from '../import/open-controls.tsx';
import { ChapterPage } from '../reading/chapter-page.tsx';
import { FailurePage } from '../reading/failure-page.tsx';
import { LostName } from '../reading/lost-name.tsx';
import { NodePage } from '../reading/node-page.tsx';
import { RetryButton } from '../reading/retry-button.tsx';
import { HAS_RIGHT_COLUMN, HAS_SIDEBAR, useMedia } from '../shared/use-media.ts';
import { useSettings } from '../shared/use-settings.ts';
import { useVisit } from '../shared/visit.ts';
import { PageSide } from './page-side.tsx';
import { useSiteContext } from './use-site-context.ts';

export function ManualRoute(): ReactNode {
  const { page, isOriginal } = useVisit();
  const { manual } = page;
  const context = useSiteContext();
  const [{ sidebar }] = useSettings();
  const hasSidebar = useMedia(HAS_SIDEBAR) && sidebar !== 'hidden';
  const side = <PageSide place={useMedia(HAS_RIGHT_COLUMN) ? 'column' : 'row'} />;
  return (
    <div className={manual ? 'layout' : 'layout alone'}>
      {manual && hasSidebar && <Contents key={manualKey(manual.ref)} manual={manual} className="sidebar" />}
      <div className="page">
        <ServerMessages context={context} />
        {manual && page.type !== 'failure' && (
          <ManualNotices facts={manual} retry={<RetryButton manual={manual.ref} />}>
            <ImportNotice manual={manual} />
            <LostName page={page.type === 'chapter' ? page.opening : page} />
          </ManualNotices>
        )}
        {page.type === 'node' && (
          <NodePage page={page} side={side}>
            <ContinueReading key={page.manual.name} page={page} />
          </NodePage>
        )}
        {page.type === 'chapter' && (
          <ChapterPage
            key={[page.manual.version, page.nodes[0].node, page.nodes.length, isOriginal].join()}
            page={page}
          />
        )}
        {page.type === 'chapter' && side}
        {page.type === 'failure' && <FailurePage page={page} openControls={<OpenControls />} />}
        <Footer context={context} />
      </div>
    </div>
  );
}
