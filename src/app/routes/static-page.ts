// A pre-rendered page stays on the screen until the app has its own, and for good if the app fails.
import { baseName } from '../../address/manual-name.ts';
import { parseFragment } from '../../address/page-fragment.ts';
import { nodeOfPageName } from '../../address/page-name.ts';
import { decodePart } from '../../address/percent.ts';
import type { Address } from '../../address/site-address.ts';
import type { Site } from '../shared/site.ts';

function staticPage(): HTMLElement | null {
  return document.querySelector('body > #static');
}

/** Turns the address of a pre-rendered page into the app's address for the same place. */
export function adoptStaticAddress(site: Site): void {
  const page = staticPage();
  const address = page ? addressOf(page, site) : undefined;
  const href = address && site.hrefOf(address);
  // The address is about to change, and relative links would change with it.
  const leavesFolder =
    href !== undefined && new URL('.', location.href).href !== new URL('.', site.root.origin + href).href;
  const relative = `link[rel="icon"], link[rel="manifest"]${leavesFolder ? ', #static a[href]:not([href^="#"])' : ''}`;
  for (const link of document.querySelectorAll<HTMLLinkElement>(relative))
    link.setAttribute('href', link.href);
  if (!href) return;
  page!.dataset.address = location.href;
  history.replaceState(null, '', href);
}

function addressOf(page: HTMLElement, site: Site): Address | undefined {
  const { manual, node, file } = page.dataset;
  const asked = site.addressOf(location);
  if (manual === undefined || node === undefined || asked.via !== 'path') return undefined;
  // Some hosts drop the `.html`.
  const name = decodePart(baseName(location.pathname)).replace(/\.html$/, '') || 'index';
  // A host that ignores case may have answered with another node's page.
  if (`${name}.html` !== file)
    return `${name}.html`.toLowerCase() === file?.toLowerCase()
      ? { ...asked, manual, node: nodeOfPageName(name) }
      : undefined;

  const fragment = location.hash.slice(1);
  const target = fragment ? elementOf(decodePart(fragment), page) : undefined;
  if (target instanceof HTMLAnchorElement) return { ...site.addressOf(target), manual };
  const line = Number(target?.dataset.line) || undefined;
  const place = parseFragment(fragment) ?? (line ? { line } : undefined);
  // On Top's page, any other fragment is a name for the library to look up.
  if (file === 'index.html' && target === null && !place) return undefined;
  return { ...asked, manual, node, ...place };
}

/** An index entry's id counts the repeats before it, of which an earlier edition may have had more or fewer. */
function elementOf(id: string, page: HTMLElement): HTMLElement | null {
  const withoutCount = (text: string): string => text.replace(/-\d+$/, '');
  const entries = id.startsWith('index-') ? page.querySelectorAll<HTMLElement>('[id^="index-"]') : [];
  return (
    document.getElementById(id) ??
    [...entries].find((entry) => withoutCount(entry.id) === withoutCount(id)) ??
    null
  );
}

/** Whether a pre-rendered page is showing what the address asks for. */
export function isStaticPageShown(): boolean {
  return (
    staticPage()?.dataset.address !== undefined && !document.documentElement.classList.contains('deep-link')
  );
}

/** Leaves the reader with the pre-rendered page, if there still is one. */
export function keepStaticPage(): void {
  const page = staticPage();
  if (!page) return;
  document.documentElement.classList.remove('has-app', 'deep-link');
  if (page.dataset.address) history.replaceState(null, '', page.dataset.address);
}

export function removeStaticPage(): void {
  staticPage()?.remove();
}
