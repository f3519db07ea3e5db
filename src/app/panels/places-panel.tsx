import type { ReactNode } from 'react';
import { PlaceList } from '../pages/place-list.tsx';
import { bookmarks, reading, toggleBookmark } from '../storage/places.ts';
import { useStore } from '../store.ts';
import { Dialog } from './dialog.tsx';

export function PlacesPanel(): ReactNode {
  const marked = useStore(bookmarks);
  const { recent, resume } = useStore(reading);
  return (
    <Dialog title="Bookmarks and history" className="wide">
      <div className="dialog-body">
        {marked.length === 0 && (
          <p className="description">
            You have no bookmarks yet. Every node has a Bookmark button among its tools.
          </p>
        )}
        <PlaceList title="Bookmarks" places={marked} onRemove={toggleBookmark} />
        <PlaceList title="Continue reading" places={resume} />
        <PlaceList title="Recently read" places={recent} />
        {recent.length > 0 && (
          <button
            type="button"
            className="button"
            onClick={() => reading.update(() => ({ recent: [], resume: [] }))}
          >
            Clear history
          </button>
        )}
      </div>
    </Dialog>
  );
}
