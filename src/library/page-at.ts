import { TOP, WHOLE_MANUAL } from '../address/info-uri.ts';
import { baseName, folderOf } from '../address/manual-name.ts';
import { nodeOfPageName } from '../address/page-name.ts';
import { type Address, DIRECTORY_ADDRESS, isDirectoryAddress } from '../address/site-address.ts';
import { InfoError } from '../format/errors.ts';
import type { LazyManual } from './lazy-manual.ts';
import type { Library } from './library.ts';
import type { ListedManual, ManualList } from './manual-list.ts';
import { nodePage } from './node-page.ts';
import type { Page } from './page.ts';

/** What an address leads to. A fault in a manual or its download is a page too. */
export async function pageAt(library: Library, asked: Address, isOriginal: boolean): Promise<Page> {
  let correction: Partial<Address> | undefined;
  try {
    const list = await library.list();
    if (isDirectoryAddress(asked) && !(asked.manual === '' && list.onlyManual))
      return directory(library, list, asked);
    correction = await findManual(library, asked);
    if (!correction) return noManual(library, asked);

    const address = { ...asked, ...correction };
    const page = await library.using(address, (manual, listed) =>
      pageIn(manual, listed, address, isOriginal),
    );
    return { ...page, correction: { ...correction, ...page.correction } };
  } catch (error) {
    if (!(error instanceof InfoError)) throw error;
    return { ...(await failure(library, error, { ...asked, ...correction })), correction };
  }
}

/** Gives the proper way to name the manual, if there is one. */
async function findManual(library: Library, asked: Address): Promise<Partial<Address> | undefined> {
  if (asked.via === 'url') return { manual: await (await library.web()).open(asked.manual) };
  // Another tab may have added it, or the server may have found it since.
  return (
    correctionOf(asked, await library.list()) ?? correctionOf(asked, await library.lookFor(asked.manual))
  );
}

/** A manual may be named in several ways, or by a label in the directory. */
function correctionOf(asked: Address, list: ManualList): Partial<Address> | undefined {
  const { via, manual, node } = asked;
  // Some hosts drop the `.html` of a page's address.
  const owner = manual.includes('/') ? list.find({ via, manual: folderOf(manual).slice(0, -1) }) : undefined;
  const ofPage = (listed?: ListedManual): Partial<Address> | undefined =>
    listed && via === 'path' ? { ...listed.ref, node: nodeOfPageName(baseName(manual)) } : undefined;
  const found =
    ofPage(owner) ??
    (manual === '' ? list.onlyManual : list.find(asked))?.ref ??
    ofPage(list.onlyManual?.hosted?.pages?.isFlat ? list.onlyManual : undefined);
  if (found) return found;
  const labelled = list.findLabel(manual);
  return labelled && { ...labelled, ...(node !== TOP && { node }) };
}

async function pageIn(
  manual: LazyManual,
  listed: ListedManual,
  address: Address,
  isOriginal: boolean,
): Promise<Page> {
  const isOnePage =
    address.chapter ?? (address.node === WHOLE_MANUAL && !(await manual.whole()).has(WHOLE_MANUAL));
  if (isOnePage) return (await import('./chapter-page.ts')).chapterPage(manual, listed, address, isOriginal);
  return nodePage(manual, listed, address, isOriginal);
}

function directory(library: Library, list: ManualList, asked: Address): Page {
  if (library.catalogFault && list.manuals.length === 0) throw library.catalogFault;
  return { type: 'directory', ...(asked.manual !== '' && { correction: DIRECTORY_ADDRESS }) };
}

function noManual(library: Library, { manual }: Address): Page {
  if (library.catalogFault) throw library.catalogFault;
  return { type: 'failure', code: 'no-manual', message: `There is no manual “${manual}” here.` };
}

/** With what helps the reader on, if the manual itself did open. */
async function failure(library: Library, { code, message }: InfoError, address: Address): Promise<Page> {
  const page = { type: 'failure', code, message } as const;
  if (code !== 'no-node' && code !== 'missing-subfile') return page;
  try {
    return { ...page, ...(await (await import('./ways-on.ts')).waysOn(library, code, address)) };
  } catch {
    return page;
  }
}
