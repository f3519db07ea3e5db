import type { Position } from './positions.ts';

/** The sticky header covers this much of the window. */
export const HEADER_PIXELS = 56;
/** A scroll target ends up above this height in the viewport; see `--clearance` in base.css. */
export const READING_PIXELS = 140;

export function mainElement(): HTMLElement | null {
  return document.querySelector('div#app main');
}

/** The position of the last line that starts above a height in the window. */
export function currentPosition(height = HEADER_PIXELS): Position {
  let holder: HTMLElement | undefined = mainElement() ?? undefined;
  // Narrows down by part and node first, since a whole manual has a hundred thousand line markers.
  for (const selector of ['.part', '[data-node]'])
    holder = (holder && lastAbove(holder.querySelectorAll<HTMLElement>(selector), height)) ?? holder;
  const marker = holder && lastAbove(holder.querySelectorAll<HTMLElement>('[data-line]'), height);
  const top = (marker ?? holder)?.getBoundingClientRect().top;
  return { y: scrollY, node: holder?.dataset.node, line: marker && Number(marker.dataset.line), top };
}

/** Gives false if the position's node is not on the page yet. */
export function scrollToPosition({ y, node, line, top = 0 }: Position): boolean {
  const holder = node === undefined ? mainElement() : sectionOf(node);
  if (!holder) return false;
  const markers = line === undefined ? [] : [...holder.querySelectorAll<HTMLElement>('[data-line]')];
  const target = markers.findLast(({ dataset }) => Number(dataset.line) <= line!) ?? (node && holder);
  if (target) scrollBy(0, target.getBoundingClientRect().top - top);
  else scrollTo(0, y);
  return true;
}

/** Where a page has many nodes, the element that holds one. */
export function sectionOf(node: string): HTMLElement | undefined {
  const sections = mainElement()?.querySelectorAll<HTMLElement>('[data-node]') ?? [];
  return [...sections].find(({ dataset }) => dataset.node === node);
}

/** Of elements in page order, the last that starts above a height in the window. */
export function lastAbove<Each extends Element>(elements: ArrayLike<Each>, height: number): Each | undefined {
  let [low, high] = [0, elements.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (elements[middle].getBoundingClientRect().top < height) low = middle + 1;
    else high = middle;
  }
  return elements[low - 1];
}

export function isOnScreen(element: Element): boolean {
  const { top, bottom } = element.getBoundingClientRect();
  return bottom >= HEADER_PIXELS && top < innerHeight;
}

export function focusOn(element: HTMLElement | null | undefined): void {
  element?.setAttribute('tabindex', '-1');
  element?.focus({ preventScroll: true });
}
