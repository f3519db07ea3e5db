import { type CSSProperties, memo, type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import type { DeferredProps } from '../../render/options.ts';

const LINE_HEIGHT_REM = 1.5;
/** Leaves the first paint, and the reader's first moves, alone. */
const FIRST_WAIT_MS = 200;

/** The parts that are not rendered yet, and for each the function that renders it. */
const waiting = new Map<Element, () => void>();
let observer: IntersectionObserver | undefined;
let isFilling = false;

function show(part: Element): void {
  waiting.get(part)?.();
  waiting.delete(part);
  observer?.unobserve(part);
}

/** Call it after scrolling to a place, so that no empty part is painted. */
export function showVisibleParts(): void {
  for (const part of [...waiting.keys()].filter(isNearViewport)) show(part);
}

function isNearViewport(part: Element): boolean {
  const { top, bottom } = part.getBoundingClientRect();
  return bottom > 0 && top < innerHeight;
}

/** The rest follows in idle moments, so that Ctrl-F finds everything. */
function fillIn(): void {
  const [next] = waiting.keys();
  isFilling = next !== undefined;
  if (!next) return;
  flushSync(() => show(next));
  if (typeof requestIdleCallback === 'function') requestIdleCallback(fillIn, { timeout: 100 });
  else setTimeout(fillIn, 10);
}

function wait(part: Element, render: () => void): () => void {
  waiting.set(part, render);
  observer ??= new IntersectionObserver(
    (entries) => entries.filter(({ isIntersecting }) => isIntersecting).forEach(({ target }) => show(target)),
    { rootMargin: '150% 0px' },
  );
  observer.observe(part);
  if (!isFilling) setTimeout(fillIn, FIRST_WAIT_MS);
  isFilling = true;
  return () => {
    waiting.delete(part);
    observer?.unobserve(part);
  };
}

addEventListener('beforeprint', () => flushSync(() => [...waiting.keys()].forEach(show)));

/** A part of a long node. It holds its room, and renders when it is needed or there is time. */
export const Deferred = memo(
  function Deferred({ lines, mark, render }: DeferredProps): ReactNode {
    const [isShown, setIsShown] = useState(false);
    const part = useRef<HTMLDivElement>(null);
    if (mark && !isShown) setIsShown(true);
    useLayoutEffect(() => (isShown ? undefined : wait(part.current!, () => setIsShown(true))), [isShown]);
    return (
      <div
        ref={part}
        className={mark ? 'part marked' : 'part'}
        style={{ '--height': `${lines * LINE_HEIGHT_REM}rem` } as CSSProperties}
      >
        {isShown && render()}
      </div>
    );
  },
  (a, b) => a.content === b.content && a.mark?.line === b.mark?.line && a.mark?.text === b.mark?.text,
);
