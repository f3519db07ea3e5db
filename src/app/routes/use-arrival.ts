import { useLayoutEffect, useRef } from 'react';
import { currentPosition, focusOn, mainElement, scrollToPosition } from '../shared/scrolling.ts';
import { useServices } from '../shared/services.ts';
import { useWindowEvent } from '../shared/use-window-event.ts';
import type { Visit } from '../shared/visit.ts';
import { removeStaticPage } from './static-page.ts';

/** Scrolls and moves the focus when a page has been put on the screen, and notes where the reader goes in it. */
export function useArrival(visit: Visit): void {
  const { positions } = useServices().storage;
  const previousRef = useRef<Visit>(undefined);
  useWindowEvent('scroll', () => positions.set(visit.id, currentPosition()));

  useLayoutEffect(() => {
    const previous = previousRef.current;
    previousRef.current = visit;
    const isNewVisit = previous !== undefined && previous.id !== visit.id;
    const hasOtherView = previous?.id === visit.id && previous.isOriginal !== visit.isOriginal;
    // The reader may have scrolled the pre-rendered page in the meantime.
    const y = isNewVisit ? 0 : scrollY;
    removeStaticPage();

    const main = mainElement();
    const mark = main?.querySelector('mark');
    if (visit.position && !(mark && hasOtherView)) scrollToPosition(visit.position);
    else if (mark) mark.scrollIntoView({ block: 'start', inline: 'nearest' });
    else scrollTo(0, visit.startsAtEnd ? document.body.scrollHeight : y);
    if (isNewVisit) focusOn(mark ?? main?.querySelector('h1') ?? main);
  }, [visit]);
}
