import type { ReactNode } from 'react';
import { BookmarkButton } from '../bookmarks/bookmark-button.tsx';
import { OfflineButton } from '../offline/offline-button.tsx';
import { OnThisPage } from '../reading/on-this-page.tsx';
import { CopyLinkButton, MoreTools } from '../reading/page-tools.tsx';
import { Icon } from '../shared/icon.tsx';
import { Menu } from '../shared/menu.tsx';
import { useNodeInView } from '../shared/node-in-view.tsx';

/** The outline and tools of the node in view, as the right column, a row below the text, or a panel. */
export function PageSide({ place }: { place: 'column' | 'row' | 'panel' }): ReactNode {
  const page = useNodeInView();
  if (!page) return null;
  const more = (
    <>
      <MoreTools page={page} />
      <OfflineButton manual={page.manual} />
    </>
  );
  const label = (
    <>
      <Icon name="more" />
      More
    </>
  );
  return (
    <div className="page-side">
      {place !== 'row' && <OnThisPage inView={page} />}
      <aside className="page-tools" aria-label="Page tools">
        <BookmarkButton page={page} />
        <CopyLinkButton page={page} />
        {place === 'panel' ? more : <Menu label={label}>{more}</Menu>}
      </aside>
    </div>
  );
}
