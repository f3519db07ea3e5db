import { STEP } from '../layout.ts';
import { contentOf, endOfIndented, isBlank, lastBefore, type Line, skipBlanks } from '../lines.ts';
import { isNumberedLabel } from '../prose.ts';
import { calloutOf } from './callout.ts';
import type { Scope } from './scope.ts';

/**
 * Where the text of an item or a description ends. A quotation after the last one has the same
 * indent, and only its label gives it away.
 */
export function endOfBody(
  { lines, margin }: Scope,
  from: number,
  indent: number,
  startsSibling: (at: number) => boolean,
): number {
  const end = endOfIndented(lines, from, indent);
  const first = skipBlanks(lines, from);
  const isQuotation = (line: Line, at: number): boolean =>
    at > 0 &&
    line.indent === margin + STEP &&
    isBlank(lines[first + at - 1]) &&
    hasQuotationLabel(contentOf(line));
  const quotation = lines.slice(first, end).findIndex(isQuotation);
  const next = skipBlanks(lines, end);
  if (quotation < 0 || (next < lines.length && startsSibling(next))) return end;
  return lastBefore(lines, first + quotation) + 1;
}

/** A writer does not make a quotation's label bold. An author does, also in a description. */
export function hasQuotationLabel(text: string): boolean {
  return (
    isNumberedLabel(text) || (/^[^*_]/.test(text) && /^(note|tip|warning)$/.test(calloutOf(text)?.kind ?? ''))
  );
}
