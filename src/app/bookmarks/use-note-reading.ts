import { useEffect, useRef } from 'react';
import { manualKey } from '../../address/site-address.ts';
import type { PageOf } from '../../library/page.ts';
import { useNodeInView } from '../shared/node-in-view.tsx';
import { currentPosition } from '../shared/scrolling.ts';
import { useServices } from '../shared/services.ts';
import type { Storage } from '../shared/storage.ts';
import { useWindowEvent } from '../shared/use-window-event.ts';
import { isSamePlace, placeOf } from './places.ts';

const MOST_RECENT = 30;
const NOTE_AFTER_MS = 300;

/** Puts each node that is shown into the history, with how far the reader has come in it. */
export function useNoteReading(): void {
  const { storage } = useServices();
  const page = useNodeInView();
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  useEffect(() => page && note(storage, page), [storage, page]);
  useEffect(() => () => clearTimeout(timer.current), [page]);
  useWindowEvent('scroll', () => {
    clearTimeout(timer.current);
    if (page) timer.current = setTimeout(() => note(storage, page, currentPosition().line), NOTE_AFTER_MS);
  });
}

function note({ reading }: Storage, page: PageOf<'node'>, line?: number): void {
  // A manual that a link opened by URL is not recorded until the reader chooses to keep it.
  if (page.manual.held === 'unasked' || page.manual.held === 'arriving') return;
  const place = placeOf(page);
  reading.update(({ recent, resume }) => ({
    recent: [place, ...recent.filter((other) => !isSamePlace(other, place))].slice(0, MOST_RECENT),
    // A visit to Top does not overwrite the place to resume at.
    resume: page.navigation.before
      ? [{ ...place, line }, ...resume.filter((other) => manualKey(other) !== manualKey(place))]
      : resume,
  }));
}
