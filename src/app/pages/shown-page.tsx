import { type ReactNode, useSyncExternalStore } from 'react';
import type { ManualList } from '../../library/manual-list.ts';
import { documentTitle, SITE_TITLE } from '../../render/frame.tsx';
import { useExtras } from '../extras-loader.ts';
import { manualOf, pageOf, type Shown } from '../navigation/shown.ts';
import { DirectoryPage } from './directory-page.tsx';
import { FailurePage, titleOfFailure } from './failure-page.tsx';
import { NodePage } from './node-page.tsx';

/** Below this width the contents are a drawer. layout.css has the same number. */
const wideScreen = matchMedia('(min-width: 60rem)');

function subscribeToWidth(listener: () => void): () => void {
  wideScreen.addEventListener('change', listener);
  return () => wideScreen.removeEventListener('change', listener);
}

export function titleOfShown({ outcome }: Shown, list: ManualList | undefined): string {
  const site = list?.contents.catalog.title ?? SITE_TITLE;
  switch (outcome.type) {
    case 'page':
      return documentTitle(outcome.page.title, outcome.page.manual.title);
    case 'chapter':
      return documentTitle(outcome.title, outcome.manual.title);
    case 'failure':
      return documentTitle(titleOfFailure(outcome.failure), site);
    case 'directory':
      return site;
  }
}

export function ShownPage({ shown, list }: { shown: Shown; list: ManualList | undefined }): ReactNode {
  const { outcome, address } = shown;
  const extras = useExtras();
  const isWide = useSyncExternalStore(subscribeToWidth, () => wideScreen.matches);
  const manual = manualOf(shown);
  if (outcome.type === 'directory') return list && <DirectoryPage list={list} />;
  return (
    <div className={manual ? 'layout' : 'layout alone'}>
      {manual &&
        isWide &&
        (extras ? (
          <extras.Contents key={manual.version} manual={manual} page={pageOf(shown)} className="sidebar" />
        ) : (
          <div className="sidebar" />
        ))}
      {outcome.type === 'page' && (
        <NodePage key={outcome.page.manual.name} page={outcome.page} address={address} />
      )}
      {outcome.type === 'chapter' && extras && <extras.ChapterPage chapter={outcome} />}
      {outcome.type === 'failure' && <FailurePage failure={outcome.failure} address={address} />}
    </div>
  );
}
