import { useMemo } from 'react';
import type { PageOf } from '../../library/page.ts';
import type { Mark } from '../../render/options.ts';
import { useVisit } from '../shared/visit.ts';

/** The line or text that the address asks to highlight. */
export function useMark(page: PageOf<'node'>): Mark | undefined {
  const { address } = useVisit();
  const line = address.line ?? page.line;
  return useMemo(() => (line ? { line, text: address.mark } : undefined), [line, address.mark]);
}
