import { useQueries } from '@tanstack/react-query';
import { useDeferredValue } from 'react';
import type { ContentsEntry } from '../../document/manual.ts';
import type { Page, PageManual } from '../../library/page.ts';
import { crashPage } from '../shared/library-client.ts';
import { useServices } from '../shared/services.ts';
import { useVisit } from '../shared/visit.ts';

export const NODES_AT_ONCE = 20;

/** Loads the nodes' pages a batch at a time: from the batch that is `wanted` to the end, and then those before it. */
export function useBatches(
  { ref, version }: PageManual,
  nodes: ContentsEntry[],
  wanted: number,
): Map<number, Page[]> {
  const { library } = useServices();
  const { isOriginal } = useVisit();
  const batches = Array.from({ length: Math.ceil(nodes.length / NODES_AT_ONCE) }, (_, batch) => batch);
  const keyOf = (batch: number): unknown[] => [
    'page',
    version,
    nodes[0].node,
    nodes.length,
    batch,
    isOriginal,
  ];
  const missing = batches.filter((batch) => !library.queries.getQueryData(keyOf(batch)));
  const next = missing.find((batch) => batch >= wanted) ?? missing.at(-1);
  const load = (batch: number): Promise<Page[]> =>
    Promise.all(
      nodes
        .slice(batch * NODES_AT_ONCE, (batch + 1) * NODES_AT_ONCE)
        .map(({ node }) =>
          library.ask<Page>((service) => service.pageAt({ ...ref, node }, isOriginal)).catch(crashPage),
        ),
    );
  const loaded = useQueries({
    queries: batches.map((batch) => ({
      queryKey: keyOf(batch),
      queryFn: () => load(batch),
      enabled: batch === next || !missing.includes(batch),
      gcTime: 0,
    })),
    combine: byBatch,
  });
  return useDeferredValue(loaded);
}

function byBatch(results: { data?: Page[] }[]): Map<number, Page[]> {
  return new Map(results.flatMap(({ data }, batch) => (data ? [[batch, data]] : [])));
}
