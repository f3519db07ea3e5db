// The contents for readers without JavaScript.
import type { ReactNode } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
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

/** The markup of a node's link is cached, since it is the same on every page but its own and Top's. */
const sidebarLinks = new WeakMap<InfoNode, string>();

interface Props {
  manual: Manual;
  hrefOf: (node: InfoNode) => string;
}

/**
 * The same rows as the app's sidebar has: Top and the chapters, opened down to this node. They are half of a large
 * site's elements, so they are joined from cached markup and not rendered for each page.
 */
export function sidebarMarkup({ manual, hrefOf }: Props, node: InfoNode): string {
  const { outline, top } = manual;
  const trail = [...outline.ancestorsOf(node), node];
  const link = (shown: InfoNode): string =>
    renderToStaticMarkup(
      <a href={hrefOf(shown)} aria-current={shown === node ? 'page' : undefined}>
        <NumberedTitle title={manual.titleOf(shown)} />
      </a>,
    );
  const cachedLink = (shown: InfoNode): string => {
    if (shown === node || node === top) return link(shown);
    if (!sidebarLinks.has(shown)) sidebarLinks.set(shown, link(shown));
    return sidebarLinks.get(shown)!;
  };
  const row = (shown: InfoNode): string => {
    const isOpen = shown !== top && trail.includes(shown) && outline.hasChildren(shown);
    return `<li>${cachedLink(shown)}${isOpen ? `<ul>${familyOf(shown)}</ul>` : ''}</li>`;
  };
  const familyOf = (parent?: InfoNode): string => {
    const family = outline.childrenOf(parent).filter((child) => child !== top);
    const at = Math.max(
      0,
      family.findIndex((child) => trail.includes(child)),
    );
    const [start, end] =
      family.length > LARGEST_FAMILY
        ? [Math.max(0, at - NEIGHBOURS), at + NEIGHBOURS + 1]
        : [0, family.length];
    const more = (number: number): string =>
      number > 0
        ? renderToStaticMarkup(
            <li lang="en">
              <a href={hrefOf(parent ?? top)}>… {count(number, 'more node')}</a>
            </li>,
          )
        : '';
    return more(start) + family.slice(start, end).map(row).join('') + more(family.length - end);
  };
  return `<ul>${row(top)}${familyOf(top)}${familyOf()}</ul>`;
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
