import { useLayoutEffect, useRef } from 'react';
import { scrollToPlace, targetOf } from '../shared/arrival.ts';
import { currentPosition, focusOn, mainElement } from '../shared/scrolling.ts';
import { useServices } from '../shared/services.ts';
import { staticPage, staticPageOf } from '../shared/static-page.ts';
import { useWindowEvent } from '../shared/use-window-event.ts';
import type { Visit } from '../shared/visit.ts';

/** Moves the focus and scrolls when a page has been put on the screen, and saves how far the reader scrolls it. */
export function useArrival(visit: Visit): void {
  const { positions } = useServices().storage;
  const previousRef = useRef<Visit>(undefined);
  // A node that is still streaming may end before the target line. Saving its position would override that target.
  const mayLackTarget =
    visit.page.type === 'node' && visit.page.isEarly && (visit.position ?? visit.address.line);
  useWindowEvent('scroll', () => mayLackTarget || positions.set(visit.id, currentPosition()));

  useLayoutEffect(() => {
    const previous = previousRef.current;
    previousRef.current = visit;
    if (staticPageOf(visit.page) && takeOver(visit)) return;
    const y = previous?.id === visit.id ? scrollY : 0;
    staticPage()?.remove();
    document.documentElement.classList.remove('deep-link');

    const target = targetOf(visit);
    if (previous && previous.id !== visit.id) {
      const heading = (target ?? mainElement())?.querySelector<HTMLElement>('h1, h2, h3, h4, h5, h6');
      focusOn(heading ?? target ?? mainElement());
    }
    // Typeset and original text have different heights, so a highlight is more reliable than the saved position.
    const isSwitched = previous?.id === visit.id && previous.isOriginal !== visit.isOriginal;
    if (!scrollToPlace(isSwitched && target?.matches('mark') ? { ...visit, position: undefined } : visit))
      scrollTo(0, visit.startsAtEnd ? document.body.scrollHeight : y);
  }, [visit]);
}

/** Removes the pre-rendered page. If it was already scrolled, keeps that position and returns true. */
function takeOver({ position }: Visit): boolean {
  const y = scrollY;
  const isPlaced = !position && (y > 0 || document.querySelector(':target') !== null);
  const focusedLink = [...document.querySelectorAll('#static main a')].indexOf(document.activeElement!);
  staticPage()!.remove();
  mainElement()?.querySelectorAll('a')[focusedLink]?.focus({ preventScroll: true });
  if (isPlaced) scrollTo(0, y);
  return isPlaced;
}
