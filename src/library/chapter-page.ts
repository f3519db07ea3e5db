import { WHOLE_MANUAL } from '../address/info-uri.ts';
import type { Address } from '../address/site-address.ts';
import type { LazyManual } from './lazy-manual.ts';
import type { ListedManual } from './manual-list.ts';
import { nodePage } from './node-page.ts';
import type { Page } from './page.ts';

/** A node and all below it. If it is to open at a node outside, that node's chapter takes its place. */
export async function chapterPage(
  lazy: LazyManual,
  listed: ListedManual,
  { node, to, at }: Address,
  isOriginal: boolean,
): Promise<Page> {
  const manual = await lazy.whole();
  const isWhole = node === WHOLE_MANUAL && !manual.has(node);
  const inside = manual.contents(isWhole ? undefined : manual.find(node).node);
  const opening = await nodePage(lazy, listed, { node: to ?? inside[0].node, at }, isOriginal);
  const page = { type: 'chapter', manual: opening.manual, opening } as const;
  if (inside.some((entry) => entry.node === opening.node))
    return { ...page, title: inside[0].title, nodes: inside };

  // Top's chapter would be the whole manual, which nobody asked for.
  if (opening.node === manual.top.name)
    return { ...opening, correction: { node: opening.node, chapter: undefined, to: undefined } };
  const chapter = opening.navigation.trail[1] ?? opening;
  const nodes = manual.contents(manual.nodeOf(chapter.node));
  return { ...page, title: chapter.title, nodes, correction: { node: chapter.node } };
}
