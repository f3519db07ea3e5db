import type { Address } from '../address/site-address.ts';
import type { NodeSource } from '../document/context.ts';
import { lineOfName, pageEntriesOf } from '../entries/page-entries.ts';
import { imageSourcesIn } from '../format/directives.ts';
import { InfoError } from '../format/errors.ts';
import type { FoundNode, LazyManual, ManualFacts } from './lazy-manual.ts';
import type { ListedManual } from './manual-list.ts';
import { pageImagesOf } from './inline-budget.ts';
import type { PageManual, PageOf } from './page.ts';
import { treeOf } from './recent-trees.ts';

/** Several screens. */
export const EARLY_CHARACTERS = 16_000;

type NodeAddress = Pick<Address, 'node' | 'at'>;

export async function nodePage(
  manual: LazyManual,
  listed: ListedManual,
  address: NodeAddress,
  isOriginal: boolean,
): Promise<PageOf<'node'>> {
  const { found, correction } = await findNode(manual, address.node);
  const { names, navigation, facts, isEarly } = found;
  const at = correction?.at ?? address.at;
  const source = isEarly && !at ? startOf(found.source) : found.source;
  const tree = treeOf(manual, { ...found, source });
  // Only the index needs the whole manual.
  const line = at
    ? (lineOfName(at, tree) ??
      lineOfName(at, tree, (await (await import('./look-up.ts')).notesOn(manual, source.name, tree)).names))
    : found.line;
  const ofManual = pageManual(listed, facts);
  return {
    type: 'node',
    manual: ofManual,
    node: source.name,
    title: navigation.before ? found.title : ofManual.title,
    tree: isOriginal ? (await import('../document/original.ts')).original(source, names) : tree,
    navigation,
    images: await pageImagesOf(imageSourcesIn(source.text), manual.image),
    entries: pageEntriesOf(tree),
    line,
    lostName: line ? undefined : at,
    isEarly,
    correction,
  };
}

/** An early page is replaced as soon as the manual has come, so a long node's start will do until then. */
function startOf(source: NodeSource): NodeSource {
  const end = source.text.indexOf('\n', EARLY_CHARACTERS);
  return end < 0 ? source : { ...source, text: source.text.slice(0, end + 1) };
}

/** A name that is no node or anchor may be an entry's, or be spelled as texi2any would. */
async function findNode(
  manual: LazyManual,
  name: string,
): Promise<{ found: FoundNode; correction?: NodeAddress }> {
  try {
    return { found: await manual.find(name) };
  } catch (error) {
    const isUnknown = error instanceof InfoError && error.code === 'no-node';
    const correction = isUnknown && (await (await import('./look-up.ts')).lookUp(manual, name));
    if (!correction) throw error;
    return { found: await manual.find(correction.node), correction };
  }
}

/** What a site says of a manual may have been configured, and so goes before what its file says. */
export function pageManual(
  { ref, summary, version, hosted, imported }: ListedManual,
  facts: ManualFacts,
): PageManual {
  const given = hosted?.folder ? { title: hosted.title, language: hosted.language ?? facts.language } : {};
  return { ...facts, ...given, ref, name: summary.name, version, held: imported?.held };
}
