import { memo, type MouseEvent, type ReactNode, startTransition, useEffect, useState } from 'react';
import type { Page, PageOf } from '../../library/page.ts';
import { focusOn } from '../shared/scrolling.ts';
import { useServices } from '../shared/services.ts';
import { isPlainClick } from '../shared/use-links.ts';
import { useVisit } from '../shared/visit.ts';
import { ManualNotices } from './manual-notices.tsx';
import { PageContent } from './page-content.tsx';

type Chapter = PageOf<'chapter'>;

const NODES_AT_ONCE = 20;

/** A node and all below it on one page, for Ctrl-F and for printing. It fills in from the top. */
export function ChapterPage({ page }: { page: Chapter }): ReactNode {
  const { site } = useServices();
  const { manual, nodes, title } = page;
  const batches = useBatches(page);
  const loaded = Math.min(nodes.length, batches.length * NODES_AT_ONCE);
  const isWhole = loaded === nodes.length;
  return (
    <div className="page">
      <ManualNotices manual={manual} />
      <nav className="top-navigation" aria-label="Single page">
        <a href={site.hrefOf({ ...manual.ref, node: nodes[0].node })}>Read “{title}” node by node</a>
        {isWhole ? (
          <button type="button" className="button" onClick={() => print()}>
            Print
          </button>
        ) : (
          <progress aria-label="Nodes loaded" value={loaded} max={nodes.length} />
        )}
      </nav>
      <main className="content chapter" lang={manual.language} aria-busy={!isWhole} onClick={jumpWithinPage}>
        {Array.from({ length: Math.ceil(nodes.length / NODES_AT_ONCE) }, (_, index) => (
          <Batch key={index} pages={batches[index]} nodes={nodes} start={index * NODES_AT_ONCE} />
        ))}
      </main>
    </div>
  );
}

function useBatches(chapter: Chapter): Page[][] {
  const { library } = useServices();
  const { isOriginal } = useVisit();
  const [loaded, setLoaded] = useState({ chapter, batches: [] as Page[][] });
  useEffect(() => {
    let isWanted = true;
    void (async () => {
      let batches: Page[][] = [];
      for (let start = 0; isWanted && start < chapter.nodes.length; start += NODES_AT_ONCE) {
        const loading = chapter.nodes
          .slice(start, start + NODES_AT_ONCE)
          .map(({ node }) => library.pageAt({ ...chapter.manual.ref, node }, isOriginal));
        const next = (batches = [...batches, await Promise.all(loading)]);
        if (isWanted) startTransition(() => setLoaded({ chapter, batches: next }));
      }
    })();
    return () => {
      isWanted = false;
    };
  }, [library, chapter, isOriginal]);
  return loaded.chapter === chapter ? loaded.batches : [];
}

const Batch = memo(function Batch({
  pages,
  nodes,
  start,
}: {
  pages?: Page[];
  nodes: Chapter['nodes'];
  start: number;
}): ReactNode {
  return (
    <div className="part">
      {pages?.map((page, offset) => {
        const index = start + offset;
        const level = index === 0 ? 1 : Math.min(6, Math.max(2, nodes[index].depth + 1));
        return (
          <section key={offset}>
            {page.type === 'node' && (
              <PageContent page={page} headingLevel={level} namespace={`${index + 1}.`} />
            )}
            {page.type === 'failure' && <p className="warning">{page.message}</p>}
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
