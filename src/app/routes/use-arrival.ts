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
  // An early page may end before the wanted line. Its position is not saved, so that the whole page goes there.
  const mayFallShort =
    visit.page.type === 'node' && visit.page.isEarly && (visit.position ?? visit.address.line);
  useWindowEvent('scroll', () => mayFallShort || positions.set(visit.id, currentPosition()));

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
    // Between the typeset and the original text, a mark is a surer place than a position.
    const isSwitched = previous?.id === visit.id && previous.isOriginal !== visit.isOriginal;
    if (!scrollToPlace(isSwitched && target?.matches('mark') ? { ...visit, position: undefined } : visit))
      scrollTo(0, visit.startsAtEnd ? document.body.scrollHeight : y);
  }, [visit]);
}

/** Replaces the pre-rendered page. Gives whether that had been scrolled to its place, which then stays. */
function takeOver({ position }: Visit): boolean {
  const y = scrollY;
  const isPlaced = !position && (y > 0 || document.querySelector(':target') !== null);
  const focusedLink = [...document.querySelectorAll('#static main a')].indexOf(document.activeElement!);
  staticPage()!.remove();
  mainElement()?.querySelectorAll('a')[focusedLink]?.focus({ preventScroll: true });
  if (isPlaced) scrollTo(0, y);
  return isPlaced;
}
