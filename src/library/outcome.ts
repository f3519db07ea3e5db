import { TOP, WHOLE_MANUAL } from '../address/info-uri.ts';
import { type Address, isDirectoryAddress, manualKey } from '../address/site-address.ts';
import { InfoError } from '../format/errors.ts';
import type { Library } from './library.ts';
import { identityOf, type Outcome, pageOf, type ViewOptions } from './page.ts';
import type { ManualList } from './manual-list.ts';
import { factsOf } from './lazy-manual.ts';

/** What an address leads to. A fault in a manual or its download is an outcome too. */
export async function outcomeOf(library: Library, address: Address, view: ViewOptions): Promise<Outcome> {
  try {
    if (address.via === 'url') await (await import('./visitor.ts')).fetchUrl(library, address.manual);
    return (await detour(library, address)) ?? (await contentAt(library, address, view));
  } catch (error) {
    if (!(error instanceof InfoError)) throw error;
    const { explain } = await import('./explain.ts').catch(() => ({ explain: undefined }));
    return {
      type: 'failure',
      failure: (await explain?.(library, error, address)) ?? { code: error.code, message: error.message },
    };
  }
}

/** The outcome of any address but the proper one of a manual that is here. */
async function detour(library: Library, address: Address): Promise<Outcome | undefined> {
  const list = await library.list();
  if (isDirectoryAddress(address)) {
    const { manuals, built } = list.contents.catalog;
    if (library.catalogFault && list.manuals.length === 0) throw library.catalogFault;
    const opensOnManual = address.manual === '' && built && manuals.length === 1;
    return opensOnManual
      ? { type: 'redirect', address: { ...address, manual: manuals[0].name } }
      : { type: 'directory' };
  }
  // Another tab may have added it, or the server may have found it since.
  const proper = properAddress(list, address) ?? properAddress(await library.refresh(), address);
  if (proper)
    return manualKey(proper) === manualKey(address) ? undefined : { type: 'redirect', address: proper };
  if (library.catalogFault) throw library.catalogFault;
  return {
    type: 'failure',
    failure: { code: 'no-manual', message: `There is no manual “${address.manual}” here.` },
  };
}

function properAddress(list: ManualList, address: Address): Address | undefined {
  const listed = list.find(address);
  if (listed) return { ...address, ...listed.ref };
  const labelled = list.findLabel(address.manual);
  return labelled && { ...address, ...labelled, ...(address.node !== TOP && { node: address.node }) };
}

function contentAt(library: Library, address: Address, view: ViewOptions): Promise<Outcome> {
  return library.using(address, async (volume, listed) => {
    const isWhole = address.node === WHOLE_MANUAL && !(await volume.whole()).has(WHOLE_MANUAL);
    if (!isWhole && !address.chapter) {
      return {
        type: 'page',
        page: await pageOf(await volume.find(address.node), listed, volume, { ...view, line: address.line }),
      };
    }
    const manual = await volume.whole();
    const nodes = manual.contents(isWhole ? undefined : manual.find(address.node).node);
    return {
      type: 'chapter',
      manual: { ...factsOf(manual), ...identityOf(listed) },
      title: nodes[0].title,
      nodes,
    };
  });
}
