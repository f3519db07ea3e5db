import { type CSSProperties, memo, type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import type { PageManual, PageOf } from '../../library/page.ts';
import { currentPosition, READING_PIXELS } from '../shared/scrolling.ts';
import { useServices } from '../shared/services.ts';
import { useAfterPaint } from '../shared/use-after-paint.ts';
import { useWindowEvent } from '../shared/use-window-event.ts';
import { useVisit } from '../shared/visit.ts';
import { type Row, rowsOf, rowsOfChapter } from './outline-rows.ts';
import { NODES_AT_ONCE, useBatches } from './use-batches.ts';

/** A page with more nodes, such as a whole manual, has only the outline of the node in view. */
export const MOST_OUTLINED_NODES = 200;
/** Deeper rows are indented no further, or there would be no room for their text. */
const DEEPEST = 3;

/** The headings, definitions and options of the node or the chapter, with the one that is being read marked. */
export function OnThisPage({ inView }: { inView: PageOf<'node'> }): ReactNode {
  const { page } = useVisit();
  const isChapter = page.type === 'chapter' && page.nodes.length <= MOST_OUTLINED_NODES;
  return isChapter ? <ChapterOutline page={page} /> : <NodeOutline page={inView} />;
}

function NodeOutline({ page: latest }: { page: PageOf<'node'> }): ReactNode {
  const page = useAfterPaint(latest);
  const rows = useMemo(() => rowsOf(page.entries, page.node), [page]);
  return rows.length > 0 && <Rows key={page.node} manual={page.manual} rows={rows} />;
}

function ChapterOutline({ page: { manual, nodes } }: { page: PageOf<'chapter'> }): ReactNode {
  const batches = useBatches(manual, nodes, 0);
  const rows = rowsOfChapter(nodes, (index) => {
    const page = batches.get(Math.floor(index / NODES_AT_ONCE))?.[index % NODES_AT_ONCE];
    return page?.type === 'node' ? page.entries : [];
  });
  return rows.length > 0 && <Rows key={nodes[0].node} manual={manual} rows={rows} />;
}

const Rows = memo(function Rows({ manual, rows }: { manual: PageManual; rows: Row[] }): ReactNode {
  const { site } = useServices();
  const list = useRef<HTMLUListElement>(null);
  const rowInView = (): number => {
    const { node, line = 0 } = currentPosition(READING_PIXELS);
    return rows.findLastIndex((row) => row.line <= line && (node === undefined || row.node === node));
  };
  const [current, setCurrent] = useState(rowInView);
  useWindowEvent('scroll', () => setCurrent(rowInView()));
  useEffect(() => {
    const [shown, row] = [list.current!, list.current!.children[current] as HTMLElement | undefined];
    const top = row ? row.offsetTop - shown.scrollTop : 0;
    if (top < 0 || top > shown.clientHeight - (row?.offsetHeight ?? 0))
      shown.scrollTop += top - shown.clientHeight / 3;
  }, [current]);

  return (
    <nav className="on-this-page" aria-label="On this page">
      <p aria-hidden="true">On this page</p>
      <ul ref={list} lang={manual.language}>
        {rows.map(({ node, at, kind, depth, text }, index) => (
          <li key={index} className={kind} style={{ '--depth': Math.min(depth, DEEPEST) } as CSSProperties}>
            <a
              href={site.hrefOf({ ...manual.ref, node, holder: node, at })}
              title={text}
              aria-current={index === current ? 'location' : undefined}
            >
              {text}
            </a>
          </li>
        ))}
      </ul>
    </nav>
  );
});
