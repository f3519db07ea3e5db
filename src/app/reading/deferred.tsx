import { type CSSProperties, memo, type ReactNode, useEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import type { DeferredProps } from '../../render/options.ts';

const LINE_HEIGHT_REM = 1.5;
/** Deferred parts wait this long, so that they do not delay the first paint or the first keys. */
const FIRST_WAIT_MS = 200;

/** A part of a long node. It is a placeholder of about the right height until it is needed or the browser is idle. */
export const Deferred = memo(
  function Deferred({ lines, isNeeded, render }: DeferredProps): ReactNode {
    const [isShown, setIsShown] = useState(isNeeded);
    const part = useRef<HTMLDivElement>(null);
    if (isNeeded && !isShown) setIsShown(true);
    useEffect(() => (isShown ? undefined : whenDue(part.current!, () => setIsShown(true))), [isShown]);
    return (
      <div
        ref={part}
        className={isNeeded ? 'part needed' : 'part'}
        style={{ '--height': `${lines * LINE_HEIGHT_REM}rem` } as CSSProperties}
      >
        {isShown && render()}
      </div>
    );
  },
  (a, b) => a.isNeeded === b.isNeeded && a.inputs.every((input, index) => input === b.inputs[index]),
);

/** Renders a part when it nears the viewport, before printing, or else when idle, so that Ctrl-F finds everything. */
function whenDue(part: HTMLElement, render: () => void): () => void {
  const show = (): void => {
    if (!part.isConnected) return;
    const { bottom } = part.getBoundingClientRect();
    flushSync(render);
    // Safari has no scroll anchoring, so growth above the viewport is compensated here.
    if (bottom <= 0 && !CSS.supports('overflow-anchor', 'auto'))
      scrollBy(0, part.getBoundingClientRect().bottom - bottom);
  };
  const observer = new IntersectionObserver((entries) => entries.at(-1)!.isIntersecting && show(), {
    rootMargin: '150% 0px',
  });
  observer.observe(part);
  addEventListener('beforeprint', show);
  const timer = setTimeout(() => {
    if (window.requestIdleCallback) window.requestIdleCallback(show);
    else show();
  }, FIRST_WAIT_MS);
  return () => {
    observer.disconnect();
    removeEventListener('beforeprint', show);
    clearTimeout(timer);
  };
}
