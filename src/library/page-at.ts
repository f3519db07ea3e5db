import { TOP, WHOLE_MANUAL } from '../address/info-uri.ts';
import { type Address, DIRECTORY_ADDRESS, isDirectoryAddress } from '../address/site-address.ts';
import { original } from '../document/original.ts';
import { titleOf } from '../document/title.ts';
import { typeset } from '../document/typeset.ts';
import { imageSourcesIn } from '../format/directives.ts';
import { InfoError } from '../format/errors.ts';
import { factsOf, type LazyManual, type ManualFacts } from './lazy-manual.ts';
import type { Library } from './library.ts';
import type { ListedManual, ManualList } from './manual-list.ts';
import { pageImagesOf } from './page-image.ts';
import type { Page, PageManual } from './page.ts';

/** What an address leads to. A fault in a manual or its download is a page too. */
export async function pageAt(library: Library, asked: Address, isOriginal: boolean): Promise<Page> {
  let correction: Partial<Address> | undefined;
  try {
    if (asked.via === 'url') await (await import('./web/open-url.ts')).openUrl(library, asked.manual);
    const list = await library.list();
    if (isDirectoryAddress(asked) && !(asked.manual === '' && list.onlyManual))
      return directory(library, list, asked);

    // Another tab may have added the manual, or the server may have found it since.
    correction = correctionOf(asked, list) ?? correctionOf(asked, await library.refresh());
    if (!correction) return noManual(library, asked);
    const address = { ...asked, ...correction };
    const page = await library.using(address, async (manual, listed) =>
      (await isOnePage(address, manual))
        ? chapterPage(manual, listed, address)
        : nodePage(manual, listed, address, isOriginal),
    );
    return { ...page, correction };
  } catch (error) {
    if (!(error instanceof InfoError)) throw error;
    return { ...(await failure(library, error, { ...asked, ...correction })), correction };
  }
}

/** A manual may be named in several ways, or by a label in the directory. */
function correctionOf(asked: Address, list: ManualList): Partial<Address> | undefined {
  const listed = asked.manual === '' ? list.onlyManual : list.find(asked);
  if (listed) return listed.ref;
  const labelled = list.findLabel(asked.manual);
  return labelled && { ...labelled, ...(asked.node !== TOP && { node: asked.node }) };
}

function directory(library: Library, list: ManualList, asked: Address): Page {
  if (library.catalogFault && list.manuals.length === 0) throw library.catalogFault;
  return { type: 'directory', ...(asked.manual !== '' && { correction: DIRECTORY_ADDRESS }) };
}

function noManual(library: Library, { manual }: Address): Page {
  if (library.catalogFault) throw library.catalogFault;
  return { type: 'failure', code: 'no-manual', message: `There is no manual “${manual}” here.` };
}

async function isOnePage({ node, chapter }: Address, manual: LazyManual): Promise<boolean> {
  return chapter ?? (node === WHOLE_MANUAL && !(await manual.whole()).has(WHOLE_MANUAL));
}

async function nodePage(
  manual: LazyManual,
  listed: ListedManual,
  address: Address,
  isOriginal: boolean,
): Promise<Page> {
  const { source, names, navigation, facts, line } = await manual.find(address.node);
  const tree = (isOriginal ? original : typeset)(source, names);
  return {
    type: 'node',
    manual: pageManual(listed, facts),
    node: source.name,
    title: tree.title ?? titleOf(source) ?? (navigation.before ? source.name : facts.title),
    tree,
    navigation,
    images: await pageImagesOf(imageSourcesIn(source.text), manual.image),
    line,
  };
}

async function chapterPage(lazy: LazyManual, listed: ListedManual, { node }: Address): Promise<Page> {
  const manual = await lazy.whole();
  const isWhole = node === WHOLE_MANUAL && !manual.has(node);
  const nodes = manual.contents(isWhole ? undefined : manual.find(node).node);
  return { type: 'chapter', manual: pageManual(listed, factsOf(manual)), title: nodes[0].title, nodes };
}

/** With what helps the reader on, if the manual itself did open. */
async function failure(library: Library, { code, message }: InfoError, address: Address): Promise<Page> {
  const page = { type: 'failure', code, message } as const;
  const listed = (await library.list()).find(address);
  if (!listed || !library.isOpen(listed)) return page;
  try {
    const contents = await library.using(address, (manual) => manual.contents());
    const { nearNames } = await import('../search/near-names.ts');
    return {
      ...page,
      manual: pageManual(listed, { title: contents[0].title, faults: [] }),
      nearNames: code === 'no-node' ? nearNames(address.node, contents) : [],
    };
  } catch {
    return page;
  }
}

function pageManual({ ref, summary, version }: ListedManual, facts: ManualFacts): PageManual {
  return { ...facts, ref, name: summary.name, version };
}
