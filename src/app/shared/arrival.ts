import type { Visit } from './visit.ts';
import { mainElement, scrollToPosition, sectionOf } from './scrolling.ts';

/** An index entry often points at the first line or two of a description, and means its term. */
const DESCRIPTION_START_PIXELS = 60;

/** The element to scroll to: the highlighted text, or on a page of many nodes the requested one. */
export function targetOf({ page }: Visit): HTMLElement | undefined {
  const isInside = page.type === 'chapter' && page.opening.node !== page.nodes[0].node;
  return mainElement()?.querySelector('mark') ?? (isInside ? sectionOf(page.opening.node) : undefined);
}

/** Scrolls to the saved position, or else to the visit's target. Returns false if there is neither. */
export function scrollToPlace(visit: Visit): boolean {
  if (visit.position && scrollToPosition(visit.position)) return true;
  const target = targetOf(visit);
  if (target) startOfTerm(target).scrollIntoView({ block: 'start', inline: 'nearest' });
  return target !== undefined;
}

/** For a highlight in a term or early in its description, the group's first term, so that the term is in view. */
function startOfTerm(mark: HTMLElement): Element {
  let start: Element | null = mark.closest('dt, dd');
  if (!start) return mark;
  const depth = mark.getBoundingClientRect().top - start.getBoundingClientRect().top;
  if (start.matches('dd') && depth > DESCRIPTION_START_PIXELS) return mark;
  while (start.previousElementSibling?.matches('dt')) start = start.previousElementSibling;
  return start;
}
