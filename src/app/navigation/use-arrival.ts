import { useEffect, useLayoutEffect, useRef } from 'react';
import { showVisibleParts } from '../pages/deferred.tsx';
import { removeStaticPage } from '../static-page.ts';
import { settings } from '../storage/settings.ts';
import { recallPosition, rememberPosition, storePositions } from './scroll-memory.ts';
import type { Shown } from './shown.ts';

/** Parts near the place take their real height over this many frames. */
const FRAMES_TO_SETTLE = 3;

/** Scrolls and moves the focus when a page has been put on the screen. */
export function useArrival(shown: Shown | undefined): void {
  const lastRef = useRef<{ id: string; isOriginal: boolean }>(undefined);
  useLayoutEffect(() => {
    if (!shown) return;
    const last = lastRef.current;
    const { isOriginal } = settings.get();
    lastRef.current = { id: shown.id, isOriginal };
    const isNewVisit = last !== undefined && last.id !== shown.id;
    // The reader may have scrolled the pre-rendered page, or a glance, in the meantime.
    const y = isNewVisit ? 0 : scrollY;
    removeStaticPage();

    const main = document.getElementById('content');
    const mark = main?.querySelector('mark');
    // In the other view, the same position would be another place.
    const recalled =
      mark && !isNewVisit && last && last.isOriginal !== isOriginal ? undefined : recallPosition(shown.id);
    const scroll =
      recalled ??
      (mark
        ? () => scrollToMark(mark)
        : () => scrollTo(0, shown.startsAtEnd ? document.body.scrollHeight : y));
    scroll();
    // The whole node replaces the element that had the focus in a glance.
    const takesFocus = isNewVisit || (last && mark && document.activeElement === document.body);
    if (takesFocus && !document.querySelector('dialog[open]'))
      focusOn(mark ?? main?.querySelector('h1') ?? main);
    if (!main?.querySelector('.part')) return;

    showVisibleParts();
    let frames = 0;
    let frame = requestAnimationFrame(function settle() {
      if (scrollY > 0 && (mark ?? shown.startsAtEnd)) scroll();
      if (++frames < FRAMES_TO_SETTLE) frame = requestAnimationFrame(settle);
    });
    return () => cancelAnimationFrame(frame);
  }, [shown]);

  useEffect(() => {
    const store = (): void => {
      if (lastRef.current) rememberPosition(lastRef.current.id);
      storePositions();
    };
    addEventListener('pagehide', store);
    return () => removeEventListener('pagehide', store);
  }, []);
}

function scrollToMark(mark: HTMLElement): void {
  mark.scrollIntoView({ block: 'start', inline: 'nearest' });
}

export function focusOn(element: HTMLElement | null | undefined): void {
  element?.setAttribute('tabindex', '-1');
  element?.focus({ preventScroll: true });
}
