import { proxy } from 'comlink';
import { startTransition, useEffect, useMemo, useState } from 'react';
import type { PageOf, Refinement } from '../../library/page.ts';
import { useServices } from '../shared/services.ts';

/** Someone who is only passing through a node needs none of it, and the next node should not wait for it. */
const REFINE_AFTER_MS = 40;

/** The page with its code linked and coloured, once that has been worked out. Neither moves the text. */
export function useRefined(page: PageOf<'node'>, isOriginal: boolean): PageOf<'node'> {
  const { library } = useServices();
  const [refined, setRefined] = useState<{ page: PageOf<'node'>; by: Refinement }>();
  useEffect(() => {
    if (isOriginal || page.isEarly) return;
    let by: Refinement | undefined = {};
    const take = (more: Refinement): void => {
      by &&= { ...by, ...more };
      if (by) startTransition(() => setRefined({ page, by: by! }));
    };
    const ask = (): void =>
      library.askQuietly((service) => service.refine(page.manual.ref, page.node, proxy(take)));
    const timer = setTimeout(ask, REFINE_AFTER_MS);
    return () => {
      clearTimeout(timer);
      by = undefined;
    };
  }, [library, page, isOriginal]);
  return useMemo(() => (refined?.page === page ? { ...page, ...refined.by } : page), [page, refined]);
}
