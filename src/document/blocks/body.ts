import { STEP } from '../layout.ts';
import { contentOf, endOfIndented, isBlank, lastBefore, skipBlanks } from '../lines.ts';
import { isNumberedLabel } from '../prose.ts';
import { calloutOf } from './callout.ts';
import { USUAL_TYPES } from './float.ts';
import type { Scope } from './scope.ts';

/**
 * Where the text of an item or a description ends, whose `first` line of text is known to be its own.
 * A quotation after the last one has the same indent, and only its label gives it away.
 */
export function endOfBody(
  { lines, margin }: Scope,
  first: number,
  indent: number,
  startsSibling: (at: number) => boolean,
): number {
  const end = endOfIndented(lines, first + 1, indent);
  const isQuotation = (at: number): boolean =>
    lines[at].indent === margin + STEP && isBlank(lines[at - 1]) && hasQuotationLabel(contentOf(lines[at]));
  let at = first + 1;
  while (at < end && !isQuotation(at)) at++;
  if (at === end) return end;
  // A note between two items is the first one's. An exercise is nobody's.
  const next = skipBlanks(lines, end);
  const isInside = next < lines.length && !isNumberedLabel(contentOf(lines[at])) && startsSibling(next);
  return isInside ? end : lastBefore(lines, at) + 1;
}

/** A writer does not make a quotation's label bold. An author does, also in a description. */
export function hasQuotationLabel(text: string): boolean {
  // `Table 1.2:` is the caption of a float in the description.
  if (isNumberedLabel(text)) return !USUAL_TYPES.test(text.split(' ', 1)[0]);
  return /^[^*_]/.test(text) && /^(note|tip|warning)$/.test(calloutOf(text)?.kind ?? '');
}
