import type { Visit } from './visit.ts';
import { mainElement, scrollToPosition, sectionOf } from './scrolling.ts';

/** An index entry often points at the first line or two of a description, and means its term. */
const DESCRIPTION_START_PIXELS = 60;

/** What a visit came for: the marked text, or on a page of many nodes the one that it opens at. */
export function targetOf({ page }: Visit): HTMLElement | undefined {
  const isInside = page.type === 'chapter' && page.opening.node !== page.nodes[0].node;
  return mainElement()?.querySelector('mark') ?? (isInside ? sectionOf(page.opening.node) : undefined);
}

/** Scrolls to where the reader was, or else to the visit's target. Gives whether there was either. */
export function scrollToPlace(visit: Visit): boolean {
  if (visit.position && scrollToPosition(visit.position)) return true;
  const target = targetOf(visit);
  if (target) startOfTerm(target).scrollIntoView({ block: 'start', inline: 'nearest' });
  return target !== undefined;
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
