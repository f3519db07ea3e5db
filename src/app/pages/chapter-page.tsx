import { memo, type MouseEvent, type ReactNode, startTransition, useEffect, useState } from 'react';
import { messageOf } from '../../format/errors.ts';
import type { Outcome } from '../../library/page.ts';
import { focusOn } from '../navigation/use-arrival.ts';
import { isPlainClick } from '../navigation/links.ts';
import { hrefOf } from '../site.ts';
import { settings } from '../storage/settings.ts';
import { useStore } from '../store.ts';
import { ask } from '../worker/client.ts';
import { ManualNotices } from './manual-notices.tsx';
import { PageContent } from './page-content.tsx';

type Chapter = Extract<Outcome, { type: 'chapter' }>;

const NODES_AT_ONCE = 20;

/** A node and all below it on one page, for Ctrl-F and for printing. It fills in from the top. */
export function ChapterPage({ chapter }: { chapter: Chapter }): ReactNode {
  const { manual, nodes, title } = chapter;
  const batches = useBatches(chapter);
  const loaded = Math.min(nodes.length, batches.length * NODES_AT_ONCE);
  const isWhole = loaded === nodes.length;
  return (
    <div className="page">
      <ManualNotices manual={manual} />
      <nav className="top-navigation" aria-label="Single page">
        <a href={hrefOf({ ...manual.ref, node: nodes[0].node })}>Read “{title}” node by node</a>
        {isWhole ? (
          <button type="button" className="button" onClick={() => print()}>
            Print
          </button>
        ) : (
          <progress aria-label="Nodes loaded" value={loaded} max={nodes.length} />
        )}
      </nav>
      <main
        id="content"
        className="content chapter"
        lang={manual.language}
        aria-busy={!isWhole}
        onClick={jumpWithinPage}
      >
        {Array.from({ length: Math.ceil(nodes.length / NODES_AT_ONCE) }, (_, index) => (
          <Batch key={index} outcomes={batches[index]} nodes={nodes} start={index * NODES_AT_ONCE} />
        ))}
      </main>
    </div>
  );
}

function useBatches(chapter: Chapter): Outcome[][] {
  const { isOriginal } = useStore(settings);
  const [loaded, setLoaded] = useState({ chapter, batches: [] as Outcome[][] });
  useEffect(() => {
    let isWanted = true;
    void (async () => {
      let batches: Outcome[][] = [];
      for (let start = 0; isWanted && start < chapter.nodes.length; start += NODES_AT_ONCE) {
        const addresses = chapter.nodes
          .slice(start, start + NODES_AT_ONCE)
          .map(({ node }) => ({ ...chapter.manual.ref, node }));
        const failed = (error: unknown): Outcome[] => [
          { type: 'failure', failure: { code: 'crash', message: messageOf(error) } },
        ];
        const next = (batches = [
          ...batches,
          await ask((library) => library.openAll(addresses, { isOriginal })).catch(failed),
        ]);
        if (isWanted) startTransition(() => setLoaded({ chapter, batches: next }));
      }
    })();
    return () => {
      isWanted = false;
    };
  }, [chapter, isOriginal]);
  return loaded.chapter === chapter ? loaded.batches : [];
}

const Batch = memo(function Batch({
  outcomes,
  nodes,
  start,
}: {
  outcomes?: Outcome[];
  nodes: Chapter['nodes'];
  start: number;
}): ReactNode {
  return (
    <div className="part">
      {outcomes?.map((outcome, offset) => {
        const index = start + offset;
        const level = index === 0 ? 1 : Math.min(6, Math.max(2, nodes[index].depth + 1));
        return (
          <section key={offset}>
            {outcome.type === 'page' && (
              <PageContent page={outcome.page} headingLevel={level} namespace={`${index + 1}.`} />
            )}
            {outcome.type === 'failure' && <p className="warning">{outcome.failure.message}</p>}
          </section>
        );
      })}
    </div>
  );
});

/** Footnotes and index letters are on this page too. */
function jumpWithinPage(event: MouseEvent): void {
  const id = (event.target as Element).closest<HTMLElement>('a[data-jump]:not(.permalink)')?.dataset.jump;
  const target = id && isPlainClick(event) ? document.getElementById(id) : undefined;
  if (!target) return;
  event.preventDefault();
  target.scrollIntoView();
  focusOn(target);
}
