import { useEffect } from 'react';
import { manualKey } from '../../address/site-address.ts';
import type { Page, PageOf } from '../../library/page.ts';
import { useServices } from '../shared/services.ts';
import type { Place, Storage } from '../shared/storage.ts';

const MOST_RECENT = 30;

export function placeOf({ manual, node, title }: PageOf<'node'>): Place {
  return { ...manual.ref, node, title, manualTitle: manual.title };
}

export function isSamePlace(a: Place, b: Place): boolean {
  return manualKey(a) === manualKey(b) && a.node === b.node;
}

/** Whether the change could be stored. */
export function toggleBookmark({ bookmarks }: Storage, place: Place): boolean {
  return bookmarks.update((places) => {
    const others = places.filter((other) => !isSamePlace(other, place));
    return others.length < places.length ? others : [place, ...others];
  });
}

/** Puts each node that is shown into the history. */
export function useNoteReading(page: Page): void {
  const { reading } = useServices().storage;
  useEffect(() => {
    if (page.type !== 'node') return;
    const place = placeOf(page);
    reading.update(({ recent, resume }) => ({
      recent: [place, ...recent.filter((other) => !isSamePlace(other, place))].slice(0, MOST_RECENT),
      // Coming in by the front page must not lose the reader's place.
      resume: page.navigation.before
        ? [place, ...resume.filter((other) => manualKey(other) !== manualKey(place))]
        : resume,
    }));
  }, [reading, page]);
}
