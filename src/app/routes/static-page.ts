import { baseName } from '../../address/manual-name.ts';
import { decodePart } from '../../address/percent.ts';
import type { Site } from '../shared/site.ts';

/** Turns the address of a pre-rendered page into the app's address for the same place. */
export function adoptStaticAddress(site: Site): void {
  for (const link of document.querySelectorAll<HTMLLinkElement>('link[rel="icon"], link[rel="manifest"]'))
    link.setAttribute('href', link.href);

  const { manual, node, file } = document.getElementById('static')?.dataset ?? {};
  // A host that ignores case may have answered with another node's page.
  if (manual === undefined || node === undefined || baseName(location.pathname) !== file || location.search)
    return;
  const target = location.hash ? document.getElementById(decodePart(location.hash.slice(1))) : undefined;
  // On Top's page, any other fragment is the name of a node.
  if (target === null && file === 'index.html') return;
  const line = Number(target?.dataset.line) || undefined;
  history.replaceState(
    null,
    '',
    site.hrefOf({ ...site.addressOf(location), via: 'path', manual, node, line }),
  );
}

export function removeStaticPage(): void {
  document.getElementById('static')?.remove();
}
