import type { ReactNode } from 'react';
import type { PageOf } from '../../library/page.ts';
import { Icon } from '../shared/icon.tsx';
import { useNotify } from '../shared/notices.tsx';
import { useServices } from '../shared/services.ts';
import { useStore } from '../shared/store.ts';
import { isSamePlace, placeOf, toggleBookmark } from './places.ts';

export function BookmarkButton({ page }: { page: PageOf<'node'> }): ReactNode {
  const { storage } = useServices();
  const notify = useNotify();
  const place = placeOf(page);
  const isBookmarked = useStore(storage.bookmarks).some((other) => isSamePlace(other, place));
  const toggle = (): void => {
    if (!toggleBookmark(storage, place))
      notify({
        text: 'The bookmark was not kept: the browser’s storage is full or forbidden.',
        isProblem: true,
      });
  };
  return (
    <button type="button" aria-pressed={isBookmarked} onClick={toggle}>
      <Icon name="bookmark" />
      Bookmark
    </button>
  );
}
