import { startTransition, useEffect, useState } from 'react';
import type { ContentsEntry } from '../../document/manual.ts';
import type { Page, PageManual } from '../../library/page.ts';
import { crashPage } from '../shared/library-client.ts';
import { useServices } from '../shared/services.ts';
import { useVisit } from '../shared/visit.ts';

export const NODES_AT_ONCE = 20;

/** Loads the nodes' pages a batch at a time: from the batch that is `wanted` to the end, and then those before it. */
export function useBatches(
  { ref: { via, manual } }: PageManual,
  nodes: ContentsEntry[],
  wanted: number,
): Map<number, Page[]> {
  const { library } = useServices();
  const { isOriginal } = useVisit();
  const [batches, setBatches] = useState(new Map<number, Page[]>());
  const missing = Array.from({ length: Math.ceil(nodes.length / NODES_AT_ONCE) }, (_, batch) => batch).filter(
    (batch) => !batches.has(batch),
  );
  const next = missing.find((batch) => batch >= wanted) ?? missing.at(-1);
  useEffect(() => {
    if (next === undefined) return;
    const addresses = nodes
      .slice(next * NODES_AT_ONCE, (next + 1) * NODES_AT_ONCE)
      .map(({ node }) => ({ via, manual, node }));
    void library
      .ask<Page[]>((service) => service.refinedPages(addresses, isOriginal))
      .catch((error: unknown) => [crashPage(error)])
      .then((pages) => startTransition(() => setBatches((known) => new Map(known).set(next, pages))));
  }, [library, via, manual, nodes, isOriginal, next]);
  return batches;
}
