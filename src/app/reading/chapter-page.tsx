import { memo, type ReactNode, useEffectEvent, useLayoutEffect, useState } from 'react';
import { WHOLE_MANUAL } from '../../address/info-uri.ts';
import type { ContentsEntry } from '../../document/manual.ts';
import type { Page, PageOf } from '../../library/page.ts';
import type { Mark } from '../../render/options.ts';
import { scrollToPlace } from '../shared/arrival.ts';
import { useNodeInView, useNoteNodeInView } from '../shared/node-in-view.tsx';
import { currentPosition, READING_PIXELS } from '../shared/scrolling.ts';
import { useServices } from '../shared/services.ts';
import { useWindowEvent } from '../shared/use-window-event.ts';
import { useVisit } from '../shared/visit.ts';
import { PageContent } from './page-content.tsx';
import { NODES_AT_ONCE, useBatches } from './use-batches.ts';
import { useMark } from './use-mark.ts';

/** A node and all below it on one page, for Ctrl-F and for printing. */
export function ChapterPage({ page }: { page: PageOf<'chapter'> }): ReactNode {
  const { site } = useServices();
  const visit = useVisit();
  const { position } = visit;
  const { manual, opening } = page;
  // A link within the page returns an equal array. Keeping the first one avoids re-rendering.
  const [nodes] = useState(page.nodes);
  const indexOf = (node: string | undefined): number => nodes.findIndex((entry) => entry.node === node);
  const batchOf = (node: string | undefined): number => Math.floor(indexOf(node) / NODES_AT_ONCE);
  const batches = useBatches(manual, nodes, batchOf(position?.node ?? opening.node));
  const count = Math.ceil(nodes.length / NODES_AT_ONCE);
  const isWhole = batches.size === count;
  const mark = useMark(opening);

  const inView = useNodeInView()!;
  const noteInView = useNoteNodeInView();
  useWindowEvent('scroll', () => {
    const { node } = currentPosition(READING_PIXELS);
    const found = batches.get(batchOf(node))?.[indexOf(node) % NODES_AT_ONCE];
    if (found?.type === 'node' && found.node !== inView.node) noteInView({ page, node: found });
  });

  // The nodes near the target load after the first render and shift the page.
  const hasPlace = batches.has(batchOf(position?.node ?? opening.node));
  const restore = useEffectEvent(() => scrollToPlace(visit));
  useLayoutEffect(() => void (hasPlace && restore()), [hasPlace]);

  return (
    <>
      <nav className="top-navigation" aria-label="Single page">
        <a href={site.hrefOf({ ...manual.ref, node: inView.node, holder: inView.node })} data-view="node">
          Read node by node
        </a>
        {isWhole ? (
          <button type="button" className="button" onClick={() => print()}>
            Print
          </button>
        ) : (
          <progress aria-label="Nodes loaded" value={batches.size} max={count} />
        )}
      </nav>
      <main
        className={visit.address.node === WHOLE_MANUAL ? 'content chapter whole' : 'content chapter'}
        lang={manual.language}
        aria-busy={!isWhole}
      >
        {Array.from({ length: count }, (_, batch) => (
          <Batch
            key={batch}
            nodes={nodes}
            start={batch * NODES_AT_ONCE}
            pages={batches.get(batch)}
            {...(batch === batchOf(opening.node) && { opening, mark })}
          />
        ))}
      </main>
    </>
  );
}

interface BatchProps {
  nodes: ContentsEntry[];
  start: number;
  pages?: Page[];
  /** The node to scroll to, if it is in this batch. It is rendered before the rest has loaded. */
  opening?: PageOf<'node'>;
  mark?: Mark;
}

const Batch = memo(function Batch({ nodes, start, pages, opening, mark }: BatchProps): ReactNode {
  const shown = pages || opening ? nodes.slice(start, start + NODES_AT_ONCE) : [];
  return (
    <div className={opening ? 'part needed' : 'part'}>
      {shown.map(({ node, depth }, offset) => {
        const index = start + offset;
        const isOpening = node === opening?.node;
        const page = pages?.[offset] ?? (isOpening ? opening : undefined);
        const level = index === 0 ? 1 : Math.min(6, Math.max(2, depth + 1));
        return (
          <section key={offset} data-node={page && node}>
            {page?.type === 'node' && (
              <PageContent
                page={page}
                headingLevel={level}
                namespace={`${index + 1}.`}
                mark={isOpening ? mark : undefined}
              />
            )}
            {page?.type === 'failure' && <p className="warning">{page.message}</p>}
          </section>
        );
      })}
    </div>
  );
});
