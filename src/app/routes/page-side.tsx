import type { ReactNode } from 'react';
import { BookmarkButton } from '../bookmarks/bookmark-button.tsx';
import { OfflineButton } from '../offline/offline-button.tsx';
import { OnThisPage } from '../reading/on-this-page.tsx';
import { PageTools } from '../reading/page-tools.tsx';
import { useNodeInView } from '../shared/node-in-view.tsx';

/** The tools and the outline of the node in view: the right column, or on a narrow screen a panel. */
export function PageSide({ hasOutline }: { hasOutline: boolean }): ReactNode {
  const page = useNodeInView();
  if (!page) return null;
  return (
    <div className="page-side">
      <PageTools
        page={page}
        before={<BookmarkButton page={page} />}
        after={<OfflineButton manual={page.manual} />}
      />
      {hasOutline && <OnThisPage page={page} />}
    </div>
  );
}
