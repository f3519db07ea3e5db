let observer: ResizeObserver | undefined;

/** A ref for a box that is a Tab stop so that the arrow keys can scroll it. It drops the stop while nothing overflows. */
export function scrollerRef(box: HTMLElement | null): (() => void) | undefined {
  if (!box || !globalThis.ResizeObserver) return undefined;
  observer ??= new ResizeObserver((entries) => {
    for (const { target } of entries) {
      if (target.scrollWidth > target.clientWidth) target.setAttribute('tabindex', '0');
      else target.removeAttribute('tabindex');
    }
  });
  observer.observe(box);
  return () => observer!.unobserve(box);
}
