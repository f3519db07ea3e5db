import { manualKey, type ManualRef } from '../../address/site-address.ts';
import type { Page } from '../../library/page.ts';
import { ROOT } from '../site.ts';
import { storedValue } from './stored-value.ts';

export interface Place extends ManualRef {
  node: string;
  title: string;
  manualTitle: string;
}

const MOST_RECENT = 30;

// Sites on one host share storage, but not their manuals.
export const bookmarks = storedValue<Place[]>(`infolio:bookmarks:${ROOT.pathname}`, 1, []);
/** Newest first. `resume` has the last node read in each manual. */
export const reading = storedValue<{ recent: Place[]; resume: Place[] }>(
  `infolio:reading:${ROOT.pathname}`,
  1,
  { recent: [], resume: [] },
);

export function placeOf({ manual, node, title }: Page): Place {
  return { ...manual.ref, node, title, manualTitle: manual.title };
}

export function isSamePlace(a: Place, b: Place): boolean {
  return manualKey(a) === manualKey(b) && a.node === b.node;
}

/** Whether the change could be stored. */
export function toggleBookmark(place: Place): boolean {
  return bookmarks.update((places) => {
    const others = places.filter((other) => !isSamePlace(other, place));
    return others.length < places.length ? others : [place, ...others];
  });
}

export function noteRead(page: Page): void {
  const place = placeOf(page);
  reading.update(({ recent, resume }) => ({
    recent: [place, ...recent.filter((other) => !isSamePlace(other, place))].slice(0, MOST_RECENT),
    // Coming in by the front page must not lose the reader's place.
    resume: page.navigation.before
      ? [place, ...resume.filter((other) => manualKey(other) !== manualKey(place))]
      : resume,
  }));
}
