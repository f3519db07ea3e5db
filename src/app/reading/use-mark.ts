import { useMemo } from 'react';
import type { PageOf } from '../../library/page.ts';
import type { Mark } from '../../render/options.ts';
import { useVisit } from '../shared/visit.ts';

/** What the address asks to have marked in the node that it leads to. */
export function useMark(page: PageOf<'node'>): Mark | undefined {
  const { address } = useVisit();
  const line = address.line ?? page.line;
  return useMemo(() => (line ? { line, text: address.mark } : undefined), [line, address.mark]);
}
