import type { Address } from '../address/site-address.ts';
import { linkCode } from '../entries/link-code.ts';
import { isIndexNode } from '../format/menu.ts';
import { colourExamples } from '../highlight/examples.ts';
import type { LazyManual } from './lazy-manual.ts';
import type { Library } from './library.ts';
import { habitsOf, notesOn } from './look-up.ts';
import { pageAt } from './page-at.ts';
import type { Page, Refinement } from './page.ts';
import { treeOf } from './recent-trees.ts';

/** Reports a node's colours, and then its linked code too, which may have to wait for the table of entries. */
export async function refine(
  manual: LazyManual,
  node: string,
  report: (refinement: Refinement) => void,
): Promise<void> {
  // Reading the whole starts here, so that later links and a search find it at hand.
  const habits = manual.prepared
    ? (await manual.prepared.notesOn(node)).codeHabits
    : habitsOf(await manual.whole());
  const found = await manual.find(node);
  if (isIndexNode(found.source.name, found.source.text)) return;
  const tree = treeOf(manual, found);
  const colours = await colourExamples(tree, habits);
  if (colours.size > 0) report({ colours });
  const { codeLinks } = await notesOn(manual, node, tree);
  if (codeLinks.length > 0) report({ tree: linkCode(tree, codeLinks) });
}

export async function refinedPages(
  library: Library,
  addresses: Address[],
  isOriginal: boolean,
): Promise<Page[]> {
  const pages: Page[] = [];
  for (const address of addresses) {
    const page = await pageAt(library, address, isOriginal);
    pages.push(page);
    if (page.type !== 'node' || isOriginal) continue;
    // Without its colours, a page is still whole.
    await library
      .using(address, (manual) => refine(manual, page.node, (more) => Object.assign(page, more)))
      .catch(() => undefined);
  }
  return pages;
}
