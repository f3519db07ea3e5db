import type { Address } from '../address/site-address.ts';
import type { InfoError } from '../format/errors.ts';
import { nearNames } from '../search/near-names.ts';
import type { Library } from './library.ts';
import { type Failure, identityOf } from './page.ts';

/** Adds what helps the reader on, if the manual itself did open. */
export async function explain(
  library: Library,
  { code, message }: InfoError,
  address: Address,
): Promise<Failure | undefined> {
  const shelved = (await library.shelf()).find(address);
  const contents =
    shelved && library.isOpen(shelved) ? await library.contents(address).catch(() => undefined) : undefined;
  if (!shelved || !contents) return undefined;
  const manual = { title: contents[0].title, faults: [], ...identityOf(shelved) };
  return { code, message, manual, nearNames: code === 'no-node' ? nearNames(address.node, contents) : [] };
}
