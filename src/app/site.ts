import { type Address, formatAddress, parseAddress } from '../address/site-address.ts';

/** Read once: the page's own address changes later, and relative ones with it. */
export const ROOT = new URL(
  document.querySelector<HTMLMetaElement>('meta[name="infolio-root"]')?.content ?? '/',
  location.href,
);

export function hrefOf(address: Address): string {
  return ROOT.pathname + formatAddress(address);
}

export function addressOf({
  pathname,
  search,
  hash,
}: {
  pathname: string;
  search: string;
  hash: string;
}): Address {
  return parseAddress(pathname.slice(ROOT.pathname.length) + search + hash);
}

/** The address of a link that the app can follow without loading a page. */
export function addressOfLink(link: HTMLAnchorElement): Address | undefined {
  const isOurs =
    link.origin === ROOT.origin &&
    link.pathname.startsWith(ROOT.pathname) &&
    !link.relList.contains('external');
  return isOurs ? addressOf(link) : undefined;
}
