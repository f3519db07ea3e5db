import { TOP } from '../address/info-uri.ts';
import { type Address, DIRECTORY_ADDRESS, isDirectoryAddress } from '../address/site-address.ts';
import { InfoError } from '../format/errors.ts';
import type { Library } from './library.ts';
import type { ManualList } from './manual-list.ts';
import { pageIn, pageManual } from './node-page.ts';
import type { Page } from './page.ts';

/** Loads the page for an address. An `InfoError` becomes a failure page. */
export async function pageAt(library: Library, asked: Address, isOriginal: boolean): Promise<Page> {
  let correction: Partial<Address> | undefined;
  try {
    const list = await library.list();
    if (isDirectoryAddress(asked)) {
      if (library.catalogFault && list.manuals.length === 0) throw library.catalogFault;
      return { type: 'directory', ...(asked.manual !== '' && { correction: DIRECTORY_ADDRESS }) };
    }
    correction = await findManual(library, asked);
    if (!correction && library.catalogFault) throw library.catalogFault;
    if (!correction)
      return { type: 'failure', code: 'no-manual', message: `There is no manual “${asked.manual}” here.` };

    const address = { ...asked, ...correction };
    const page = await library.using(address, (reader, listed) =>
      pageIn(reader, listed, address, isOriginal),
    );
    return { ...page, correction: { ...correction, ...page.correction } };
  } catch (error) {
    if (!(error instanceof InfoError)) throw error;
    return { ...(await failure(library, error, { ...asked, ...correction })), correction };
  }
}

/** The manual's canonical reference, or undefined if there is no such manual. */
async function findManual(library: Library, asked: Address): Promise<Partial<Address> | undefined> {
  if (asked.via === 'url') return { manual: await (await library.web()).open(asked.manual) };
  // The list may be stale: another tab or the server may have added the manual.
  return (
    correctionOf(asked, await library.list()) ?? correctionOf(asked, await library.lookFor(asked.manual))
  );
}

/** A manual may be named in several ways, or by a label in the directory. */
function correctionOf(asked: Address, list: ManualList): Partial<Address> | undefined {
  const found = list.find(asked);
  if (found) return found.ref;
  const labelled = list.findLabel(asked.manual);
  return labelled && { ...labelled, ...(asked.node !== TOP && { node: asked.node }) };
}

/** If the manual itself did open, the page has its contents and suggests nodes with similar names. */
async function failure(library: Library, { code, message }: InfoError, address: Address): Promise<Page> {
  const page = { type: 'failure', code, message } as const;
  if (code !== 'no-node' && code !== 'missing-subfile') return page;
  return library
    .using(address, async (reader, listed) => {
      const contents = await reader.contents();
      const { nearNames } = await import('../search/names.ts');
      return {
        ...page,
        manual: pageManual(listed, { title: contents[0].title, faults: [] }),
        nearNames: code === 'no-node' ? nearNames(address.to ?? address.node, contents) : [],
      };
    })
    .catch(() => page);
}
