import type { UseQueryOptions } from '@tanstack/react-query';
import { WHOLE_MANUAL } from '../../address/info-uri.ts';
import type { Address } from '../../address/site-address.ts';
import type { Page } from '../../library/page.ts';
import type { Services } from './services.ts';
import { isNode } from './visit.ts';

/** Loads a page into the query cache, and returns its canonical address. */
export async function prefetch(services: Services, address: Address): Promise<Address> {
  const { site, library } = services;
  const page = await library.queries
    .fetchQuery(visitQuery(services, site.hrefOf(address)))
    .catch(() => undefined);
  if (!page || page.type === 'failure') return address;
  const found = canonical(address, page);
  cachePage(services, site.hrefOf(found), page);
  return found;
}

/** Caches a page under another URL, so that navigating there needs no request. */
export function cachePage(services: Services, href: string, page: Page): void {
  services.library.queries.setQueryData(visitQuery(services, href).queryKey, page);
}

/** The canonical address: the manual's own spelling of the name, and the node that holds it. */
export function canonical(asked: Address, page: Page): Address {
  const address = { ...asked, ...page.correction };
  const shown = page.type === 'chapter' && isNode(address) ? page.opening : page;
  if (shown.type === 'node') return { ...address, node: shown.anchor ?? shown.node, holder: shown.node };
  if (page.type !== 'chapter' || address.node === WHOLE_MANUAL) return address;
  return { ...address, node: page.nodes[0].node, holder: page.nodes[0].node };
}

/** The same query that navigating to `href` makes, so that both share a cache entry. */
function visitQuery({ site, library, storage }: Services, href: string): UseQueryOptions<Page> {
  const { isOriginal, isByChapter: prefersChapter } = storage.settings.get();
  const asked = site.addressOf(new URL(href, site.root));
  return library.pageQuery({ ...asked, prefersChapter }, isOriginal);
}
