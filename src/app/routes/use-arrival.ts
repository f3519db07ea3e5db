import { useLayoutEffect, useRef } from 'react';
import { currentPosition, focusOn, mainElement, scrollToPosition, sectionOf } from '../shared/scrolling.ts';
import { useServices } from '../shared/services.ts';
import { staticPage, staticPageOf } from '../shared/static-page.ts';
import { useWindowEvent } from '../shared/use-window-event.ts';
import type { Visit } from '../shared/visit.ts';

/** An index entry often points at the first line or two of a description, and means its term. */
const DESCRIPTION_START_PIXELS = 60;

/** Scrolls and moves the focus when a page has been put on the screen, and notes where the reader goes in it. */
export function useArrival(visit: Visit): void {
  const { positions } = useServices().storage;
  const previousRef = useRef<Visit>(undefined);
  // An early page may end before the wanted line. Its position is not saved, so that the whole page goes there.
  const mayFallShort =
    visit.page.type === 'node' && visit.page.isEarly && (visit.position ?? visit.address.line);
  useWindowEvent('scroll', () => mayFallShort || positions.set(visit.id, currentPosition()));

  useLayoutEffect(() => {
    const { page, position, address } = visit;
    const previous = previousRef.current;
    previousRef.current = visit;
    const isNewVisit = previous !== undefined && previous.id !== visit.id;
    const hasOtherView = previous?.id === visit.id && previous.isOriginal !== visit.isOriginal;
    const y = isNewVisit ? 0 : scrollY;
    // The browser or the reader has scrolled the pre-rendered page already, so the text stays where it is.
    const isPlaced = !!staticPageOf(page) && (y > 0 || document.querySelector(':target') !== null);
    const focusedLink = staticPage()?.querySelector<HTMLAnchorElement>('main a:focus');
    const linkNumber = [...document.querySelectorAll('#static main a')].indexOf(focusedLink!);
    staticPage()?.remove();
    document.documentElement.classList.remove('deep-link');

    const main = mainElement();
    const section = page.type === 'chapter' && address.to ? sectionOf(page.opening.node) : undefined;
    const mark = main?.querySelector('mark');
    const target = isPlaced ? undefined : mark ? startOfTerm(mark) : section;
    const hasReturned = position && !(mark && hasOtherView) && scrollToPosition(position);
    if (!hasReturned && target) target.scrollIntoView({ block: 'start', inline: 'nearest' });
    else if (!hasReturned) scrollTo(0, visit.startsAtEnd ? document.body.scrollHeight : y);
    if (focusedLink) main?.querySelectorAll('a')[linkNumber]?.focus({ preventScroll: true });
    if (isNewVisit)
      focusOn(mark ?? (section ?? main)?.querySelector<HTMLElement>('h1, h2, h3, h4, h5, h6') ?? main);
  }, [visit]);
}

/** For a mark in a term, or at the start of its description, the first of the terms that share that. */
function startOfTerm(mark: HTMLElement): Element {
  let start: Element | null = mark.closest('dt, dd');
  if (!start) return mark;
  const depth = mark.getBoundingClientRect().top - start.getBoundingClientRect().top;
  if (start.matches('dd') && depth > DESCRIPTION_START_PIXELS) return mark;
  while (start.previousElementSibling?.matches('dt')) start = start.previousElementSibling;
  return start;
}
