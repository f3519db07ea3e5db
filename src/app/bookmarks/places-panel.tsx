import type { ReactNode } from 'react';
import { Dialog } from '../shared/dialog.tsx';
import { useServices } from '../shared/services.ts';
import { useStore } from '../shared/store.ts';
import { PlaceList } from './place-list.tsx';
import { toggleBookmark } from './places.ts';

export function PlacesPanel(): ReactNode {
  const { storage } = useServices();
  const marked = useStore(storage.bookmarks);
  const { recent, resume } = useStore(storage.reading);
  return (
    <Dialog title="Bookmarks and history" className="wide">
      <div className="dialog-body">
        {marked.length === 0 && (
          <p className="description">You have no bookmarks yet. Every node has a Bookmark button.</p>
        )}
        <PlaceList title="Bookmarks" places={marked} onRemove={(place) => toggleBookmark(storage, place)} />
        <PlaceList title="Continue reading" places={resume} />
        <PlaceList title="Recently read" places={recent} />
        {recent.length > 0 && (
          <button
            type="button"
            className="button"
            onClick={() => storage.reading.update(() => ({ recent: [], resume: [] }))}
          >
            Clear history
          </button>
        )}
      </div>
    </Dialog>
  );
}
