import { useLayoutEffect, useRef } from 'react';
import { currentPosition, focusOn, mainElement, scrollToPosition, sectionOf } from '../shared/scrolling.ts';
import { useServices } from '../shared/services.ts';
import { useWindowEvent } from '../shared/use-window-event.ts';
import type { Visit } from '../shared/visit.ts';
import { removeStaticPage } from './static-page.ts';

/** An index entry often points at the first line or two of a description, and means its term. */
const DESCRIPTION_START_PIXELS = 60;

/** Scrolls and moves the focus when a page has been put on the screen, and notes where the reader goes in it. */
export function useArrival(visit: Visit): void {
  const { positions } = useServices().storage;
  const previousRef = useRef<Visit>(undefined);
  // An early page may not reach as far as the place that is wanted, which the whole one should then go to.
  const mayFallShort =
    visit.page.type === 'node' && visit.page.isEarly && (visit.position ?? visit.address.line);
  useWindowEvent('scroll', () => mayFallShort || positions.set(visit.id, currentPosition()));

  useLayoutEffect(() => {
    const { page, position, address } = visit;
    const previous = previousRef.current;
    previousRef.current = visit;
    const isNewVisit = previous !== undefined && previous.id !== visit.id;
    const hasOtherView = previous?.id === visit.id && previous.isOriginal !== visit.isOriginal;
    // The reader may have scrolled the pre-rendered page in the meantime.
    const y = isNewVisit ? 0 : scrollY;
    removeStaticPage();

    const main = mainElement();
    const section = page.type === 'chapter' && address.to ? sectionOf(page.opening.node) : undefined;
    const mark = main?.querySelector('mark');
    const target = mark ? startOfTerm(mark) : section;
    const hasReturned = position && !(mark && hasOtherView) && scrollToPosition(position);
    if (!hasReturned && target) target.scrollIntoView({ block: 'start', inline: 'nearest' });
    else if (!hasReturned) scrollTo(0, visit.startsAtEnd ? document.body.scrollHeight : y);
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
