import { decodePart } from '../../address/percent.ts';
import { type Address, formatAddress, formatOnPage, parseAddress } from '../../address/site-address.ts';
import { pageOf, SHELL_PATH } from '../../library/hosted/catalog.ts';
import type { ManualList } from '../../library/manual-list.ts';

/** The suffix of pages' URLs on this host. Some hosts redirect `a.html` to `a` or `a/`. */
type PageSuffix = '.html' | '' | '/';

/** Converts between addresses and this host's URLs. */
export class Site {
  readonly root: URL;
  private readonly list: () => ManualList | undefined;
  private suffix: PageSuffix = '.html';

  constructor(root: URL, list: () => ManualList | undefined) {
    this.root = root;
    this.list = list;
  }

  /** Detects the host's page suffix, by fetching a small page and seeing where it is redirected. */
  async learnSpelling(): Promise<void> {
    const { url = '.html' } = (await fetch(new URL(SHELL_PATH, this.root)).catch(() => undefined)) ?? {};
    this.suffix = url.endsWith('/shell/') ? '/' : url.endsWith('/shell') ? '' : '.html';
  }

  /** The URL of the pre-rendered page, if there is one and `holder` is known. The fallback is `MANUAL/#Node`. */
  hrefOf(address: Address): string {
    const { via, holder } = address;
    const hosted = via === 'path' && holder !== undefined ? this.list()?.find(address)?.hosted : undefined;
    const page = hosted && pageOf(hosted, holder!);
    if (page === undefined) return this.root.pathname + formatAddress(address);
    // In a flat site, a page may have the name of the manual's folder.
    const spelled = page === `${hosted!.name}.html` ? page : page.replace(/\.html$/, this.suffix);
    return this.root.pathname + spelled + formatOnPage(address);
  }

  addressOf({ pathname, search, hash }: Pick<URL, 'pathname' | 'search' | 'hash'>): Address {
    const list = this.list();
    const [path, renamed] = this.pageAt(pathname.slice(this.root.pathname.length));
    const address = parseAddress(path + search + hash);
    // On a single-manual site, the root is that manual's, and may hold its pages.
    const only = address.via === 'path' && address.manual === '' ? list?.onlyManual?.ref : undefined;
    return { ...address, ...only, ...(renamed !== undefined && { node: renamed, holder: renamed }) };
  }

  /** Restores a `.html` that the host dropped. For a page with an irregular file name, also returns its node. */
  private pageAt(path: string): [path: string, renamed?: string] {
    const list = this.list();
    const [, folder, name] = /^(?:(.+)\/)?([^/]+?)(?:\.html)?\/?$/s.exec(path) ?? [];
    const hosted = (folder ? list?.find({ via: 'path', manual: decodePart(folder) }) : list?.onlyManual)
      ?.hosted;
    const bare = decodePart(path).replace(/\/$/, '');
    const isManual = list?.catalog.manuals.some((each) => each.name === bare || each.path === bare);
    if (!name || !hosted || isManual || !(folder || hosted.pages?.isFlat)) return [path];
    const renamed = Object.entries(hosted.pages?.renamed ?? {}).find(([, file]) => file === `${name}.html`);
    return [`${folder ? `${folder}/` : ''}${name}.html`, name === 'index' ? undefined : renamed?.[0]];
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
