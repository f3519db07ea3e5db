import { useEffect, useLayoutEffect, useRef } from 'react';
import { showVisibleParts } from '../pages/deferred.tsx';
import { hasStaticPage, removeStaticPage } from '../static-page.ts';
import { settings } from '../storage/settings.ts';
import { recallPosition, rememberPosition, storePositions } from './scroll-memory.ts';
import type { Shown } from './shown.ts';

/** Parts near the place take their real height over this many frames. */
const FRAMES_TO_SETTLE = 3;

/** Scrolls and moves the focus when a page has been put on the screen. */
export function useArrival(shown: Shown | undefined): void {
  const arrivedRef = useRef<string>(undefined);
  const wasOriginalRef = useRef(settings.get().isOriginal);
  useLayoutEffect(() => {
    if (!shown) return;
    const isNewVisit = arrivedRef.current !== undefined && arrivedRef.current !== shown.id;
    // The reader may have scrolled the pre-rendered page while the app was loading.
    const staticY = hasStaticPage() ? scrollY : 0;
    removeStaticPage();
    arrivedRef.current = shown.id;

    const main = document.querySelector<HTMLElement>('#app main');
    const mark = main?.querySelector('mark');
    // In the other view, the same position would be another place.
    const hasViewChanged = !isNewVisit && wasOriginalRef.current !== settings.get().isOriginal;
    wasOriginalRef.current = settings.get().isOriginal;
    const scroll =
      (mark && hasViewChanged ? undefined : recallPosition(shown.id)) ??
      (mark
        ? () => scrollToMark(mark)
        : () => scrollTo(0, shown.startsAtEnd ? document.body.scrollHeight : staticY));
    scroll();
    if (isNewVisit && !document.querySelector('dialog[open]'))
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
      if (arrivedRef.current) rememberPosition(arrivedRef.current);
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
