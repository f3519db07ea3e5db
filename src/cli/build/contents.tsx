// The contents for readers without JavaScript.
import type { ReactNode } from 'react';
import type { Manual } from '../../document/manual.ts';
import type { InfoNode } from '../../format/node-table.ts';
import { NumberedTitle } from '../../render/frame.tsx';
import { count } from '../report.ts';
import type { Fragments } from './fragments.ts';

/** Every page lists its node's siblings. Of more than this, only the nearest are shown. */
export const LARGEST_FAMILY = 80;
const NEIGHBOURS = 12;
/** Top's page has to load quickly, so a longer table of contents loses its deepest levels. */
export const LONGEST_TABLE = 1200;

/** Collapsed rows are cached, since they are the same on every page but Top's, whose links have a prefix. */
const closedRows = new WeakMap<InfoNode, ReactNode>();

interface Props {
  manual: Manual;
  hrefOf: (node: InfoNode) => string;
}

/** The same rows as the app's sidebar has: Top and the chapters, opened down to this node. */
export function Sidebar({
  manual,
  node,
  hrefOf,
  language,
}: Props & { node: InfoNode; language?: string }): ReactNode {
  const { outline, top } = manual;
  const trail = [...outline.ancestorsOf(node), node];
  const row = (shown: InfoNode): ReactNode => (
    <li key={shown.index}>
      <a href={hrefOf(shown)} aria-current={shown === node ? 'page' : undefined}>
        <NumberedTitle title={manual.titleOf(shown)} />
      </a>
      {shown !== top && trail.includes(shown) && outline.hasChildren(shown) && <ul>{familyOf(shown)}</ul>}
    </li>
  );
  const cachedRow = (shown: InfoNode): ReactNode => {
    if (trail.includes(shown) || node === top) return row(shown);
    if (!closedRows.has(shown)) closedRows.set(shown, row(shown));
    return closedRows.get(shown);
  };
  const familyOf = (parent?: InfoNode): ReactNode => {
    const family = outline.childrenOf(parent).filter((child) => child !== top);
    const at = Math.max(
      0,
      family.findIndex((child) => trail.includes(child)),
    );
    const [start, end] =
      family.length > LARGEST_FAMILY
        ? [Math.max(0, at - NEIGHBOURS), at + NEIGHBOURS + 1]
        : [0, family.length];
    const more = (number: number): ReactNode =>
      number > 0 && (
        <li lang="en">
          <a href={hrefOf(parent ?? top)}>… {count(number, 'more node')}</a>
        </li>
      );
    return (
      <>
        {more(start)}
        {family.slice(start, end).map(cachedRow)}
        {more(family.length - end)}
      </>
    );
  };
  return (
    <nav className="sidebar contents" aria-label="Contents" lang={language}>
      <ul>
        {row(top)}
        {familyOf(top)}
        {familyOf()}
      </ul>
    </nav>
  );
}

/** The nodes in a table of contents, and texi2any's id for the line of each. */
export function contentsIds(manual: Manual, fragments: Fragments, most = Infinity): Map<InfoNode, string> {
  const lines = [...manual.outline.walk()].filter(({ node }) => node !== manual.top);
  const tooDeep = lines.map(({ depth }) => depth).sort((a, b) => a - b)[most] ?? Infinity;
  return new Map(
    lines.filter(({ depth }) => depth < tooDeep).map(({ node }) => [node, fragments.ofContentsLine(node)]),
  );
}

export function ContentsTree({ manual, hrefOf, ids }: Props & { ids: Map<InfoNode, string> }): ReactNode {
  const { outline, top } = manual;
  const list = (nodes: InfoNode[]): ReactNode => {
    const listed = nodes.filter((node) => ids.has(node));
    return (
      listed.length > 0 && (
        <ul>
          {listed.map((node) => (
            <li key={node.index}>
              <a id={ids.get(node)} href={hrefOf(node)}>
                <NumberedTitle title={manual.titleOf(node)} />
              </a>
              {list(outline.childrenOf(node))}
            </li>
          ))}
        </ul>
      )
    );
  };
  return list([...outline.childrenOf(top), ...outline.childrenOf()]);
}
