import type { ManualRef } from '../../address/site-address.ts';
import { Positions } from './positions.ts';
import { type StoredValue, storedValue } from './stored-value.ts';

export interface Settings {
  theme: 'system' | 'light' | 'dark';
  /** Show nodes as they were written, not typeset. */
  isOriginal: boolean;
  /** Show a node within its chapter, on one page. */
  isByChapter: boolean;
  hasKeys: boolean;
  textSize: 'small' | 'normal' | 'large' | 'larger';
  columnWidth: 'narrow' | 'normal' | 'wide';
  sidebar: 'hidden' | 'normal' | 'wide';
}

/** A node that was bookmarked or read. */
export interface Place extends ManualRef {
  node: string;
  title: string;
  manualTitle: string;
  /** The line that the reader had scrolled to. */
  line?: number;
}

/** Newest first. */
interface Reading {
  recent: Place[];
  /** The last node read in each manual. */
  resume: Place[];
}

/** The reader's stored data, apart from manuals. docs/development.md lists the formats. */
export interface Storage {
  settings: StoredValue<Settings>;
  bookmarks: StoredValue<Place[]>;
  reading: StoredValue<Reading>;
  /** The names of the hosted manuals that are kept for offline use. */
  offline: StoredValue<string[]>;
  positions: Positions;
}

/** Sites on one host share storage, but not their manuals, so most keys end in the site's path. */
export function openStorage(path: string): Storage {
  return {
    // index.html reads the appearance from here too, before anything is painted.
    settings: storedValue<Settings>('infolio:settings', 1, {
      theme: 'system',
      isOriginal: false,
      isByChapter: false,
      hasKeys: true,
      textSize: 'normal',
      columnWidth: 'normal',
      sidebar: 'normal',
    }),
    bookmarks: storedValue(`infolio:bookmarks:${path}`, 1, [], placesAmong),
    reading: storedValue<Reading>(
      `infolio:reading:${path}`,
      1,
      { recent: [], resume: [] },
      ({ recent, resume }) => ({
        recent: placesAmong(recent),
        resume: placesAmong(resume),
      }),
    ),
    offline: storedValue<string[]>(`infolio:offline:${path}`, 1, []),
    positions: new Positions(),
  };
}

function placesAmong(stored: Place[]): Place[] {
  const isPlace = (place: Partial<Place> | null): boolean =>
    /^(path|uri|url)$/.test(place?.via ?? '') &&
    [place?.manual, place?.node, place?.title, place?.manualTitle].every(
      (field) => typeof field === 'string',
    );
  return Array.isArray(stored) ? stored.filter(isPlace) : [];
}
