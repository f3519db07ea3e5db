import { manualKey } from '../../address/site-address.ts';
import type { PageOf } from '../../library/page.ts';
import type { Place, Storage } from '../shared/storage.ts';

export function placeOf({ manual, node, title }: PageOf<'node'>): Place {
  return { ...manual.ref, node, title, manualTitle: manual.title };
}

export function isSamePlace(a: Place, b: Place): boolean {
  return manualKey(a) === manualKey(b) && a.node === b.node;
}

/** Returns whether the change could be stored. */
export function toggleBookmark({ bookmarks }: Storage, place: Place): boolean {
  return bookmarks.update((places) => {
    const others = places.filter((other) => !isSamePlace(other, place));
    return others.length < places.length ? others : [place, ...others];
  });
}
