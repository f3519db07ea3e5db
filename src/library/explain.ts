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
  const listed = (await library.list()).find(address);
  const contents =
    listed && library.isOpen(listed) ? await library.contents(address).catch(() => undefined) : undefined;
  if (!listed || !contents) return undefined;
  const manual = { title: contents[0].title, faults: [], ...identityOf(listed) };
  return { code, message, manual, nearNames: code === 'no-node' ? nearNames(address.node, contents) : [] };
}
