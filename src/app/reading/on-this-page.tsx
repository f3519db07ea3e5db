import { memo, type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import { splitTitle } from '../../document/title-number.ts';
import type { PageEntry } from '../../entries/page-entries.ts';
import type { PageOf } from '../../library/page.ts';
import { currentPosition, READING_PIXELS } from '../shared/scrolling.ts';
import { useAfterPaint } from '../shared/use-after-paint.ts';
import { useLinks } from '../shared/use-links.ts';
import { useWindowEvent } from '../shared/use-window-event.ts';

/** A longer term is a phrase rather than a name, and is left out. */
export const LONGEST_TERM = 32;

interface Row {
  entry: PageEntry;
  text: string;
}

/** The node's headings, definitions and options, with the one that is being read marked. */
export function OnThisPage({ page: latest }: { page: PageOf<'node'> }): ReactNode {
  const page = useAfterPaint(latest);
  const rows = useMemo(() => rowsOf(page.entries), [page]);
  return rows.length > 0 && <Rows key={page.node} page={page} rows={rows} />;
}

const Rows = memo(function Rows({ page, rows }: { page: PageOf<'node'>; rows: Row[] }): ReactNode {
  const { manual, node } = page;
  const linkTo = useLinks(page);
  const list = useRef<HTMLUListElement>(null);
  const rowInView = (): number => {
    const { line = 0 } = currentPosition(READING_PIXELS);
    return rows.findLastIndex(({ entry }) => entry.line <= line);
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
        {rows.map(({ entry: { at, kind, depth }, text }, index) => (
          <li key={at} className={depth > 0 ? `${kind} inner` : kind}>
            <a
              href={linkTo({ node, at }).href}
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

/** Spellings that share a description, such as `-a` and `--all`, share a row. */
export function rowsOf(entries: PageEntry[]): Row[] {
  const rows: (Row & { names: Set<string> })[] = [];
  let open: (typeof rows)[number] | undefined;
  for (const entry of entries) {
    const { kind, label, at, depth, isAlternative } = entry;
    const name = kind === 'heading' ? splitTitle(label).text : at.replace(/~\d+$/, '');
    if (!isAlternative) open = undefined;
    if (kind === 'term' && (depth > 0 || name.length > LONGEST_TERM)) continue;
    if (!open) rows.push((open = { entry, text: '', names: new Set() }));
    open.text = [...open.names.add(name)].join(', ');
  }
  return rows;
}
