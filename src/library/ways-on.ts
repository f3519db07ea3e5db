import type { Address } from '../address/site-address.ts';
import { nearNames } from '../search/near-names.ts';
import type { Library } from './library.ts';
import { pageManual } from './node-page.ts';
import type { PageOf } from './page.ts';

type Failure = PageOf<'failure'>;

/** What helps a reader on from a node that its manual lacks. */
export function waysOn(
  library: Library,
  code: Failure['code'],
  address: Address,
): Promise<Pick<Failure, 'manual' | 'nearNames'>> {
  return library.using(address, async (manual, listed) => {
    const contents = await manual.contents();
    return {
      manual: pageManual(listed, { title: contents[0].title, faults: [] }),
      nearNames: code === 'no-node' ? nearNames(address.to ?? address.node, contents) : [],
    };
  });
}
