import type { Position } from './positions.ts';

/** The sticky header covers this much of the window. */
export const HEADER_PIXELS = 56;

export function mainElement(): HTMLElement | null {
  return document.querySelector('#app main');
}

export function currentPosition(): Position {
  const main = mainElement();
  const part = main && lastAbove(main.querySelectorAll('.part'));
  const marker = main && lastAbove((part ?? main).querySelectorAll<HTMLElement>('[data-line]'));
  if (!marker) return { y: scrollY };
  return { y: scrollY, line: Number(marker.dataset.line), top: marker.getBoundingClientRect().top };
}

export function scrollToPosition({ y, line, top = 0 }: Position): void {
  const markers =
    line === undefined ? [] : [...(mainElement()?.querySelectorAll<HTMLElement>('[data-line]') ?? [])];
  const marker = markers.findLast(({ dataset }) => Number(dataset.line) <= line!);
  if (marker) scrollBy(0, marker.getBoundingClientRect().top - top);
  else scrollTo(0, y);
}

/** Of elements in page order, the last that starts above a height in the window. */
export function lastAbove<Each extends Element>(
  elements: ArrayLike<Each>,
  height = HEADER_PIXELS,
): Each | undefined {
  let [low, high] = [0, elements.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (elements[middle].getBoundingClientRect().top < height) low = middle + 1;
    else high = middle;
  }
  return elements[low - 1];
}

export function focusOn(element: HTMLElement | null | undefined): void {
  element?.setAttribute('tabindex', '-1');
  element?.focus({ preventScroll: true });
}
