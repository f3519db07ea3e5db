import { type Address, formatAddress, parseAddress } from '../../address/site-address.ts';

/** Where the app is on its host, and so how addresses are written there. */
export class Site {
  readonly root: URL;

  constructor(root: URL) {
    this.root = root;
  }

  hrefOf(address: Address): string {
    return this.root.pathname + formatAddress(address);
  }

  addressOf({ pathname, search, hash }: Pick<URL, 'pathname' | 'search' | 'hash'>): Address {
    return parseAddress(pathname.slice(this.root.pathname.length) + search + hash);
  }

  /** The address of a link that the app can follow without loading a page. */
  addressOfLink(link: HTMLAnchorElement): Address | undefined {
    const isOurs =
      link.origin === this.root.origin &&
      link.pathname.startsWith(this.root.pathname) &&
      !link.relList.contains('external');
    return isOurs ? this.addressOf(link) : undefined;
  }
}
