import { useEffect, useRef } from 'react';
import { type Address, manualKey } from '../../address/site-address.ts';
import { useServices } from '../shared/services.ts';
import { isPlainClick } from '../shared/use-links.ts';
import { useWindowEvent } from '../shared/use-window-event.ts';
import { isNode, useGo, type Visit } from '../shared/visit.ts';

/** A link is prefetched when the pointer has rested on it this long. */
const PREFETCH_AFTER_MS = 50;
/** The next node in reading order is prefetched when the reader has stayed this long. */
const READ_AHEAD_AFTER_MS = 1000;

/** One listener follows every link, so that an index of 25,000 needs no `<Link>` for each. */
export function useLinkClicks({ page, isOriginal }: Visit): void {
  const { site, library, storage } = useServices();
  const go = useGo();
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  const addressUnder = ({ target }: Event): Address | undefined => {
    const link = (target as Element).closest?.<HTMLAnchorElement>('div#app a[href]');
    return link ? site.addressOfLink(link) : undefined;
  };

  useWindowEvent('click', (event) => {
    const address = isPlainClick(event) && !event.defaultPrevented ? addressUnder(event) : undefined;
    if (!address) return;
    event.preventDefault();
    // A link that switches between nodes and chapters also makes that the reader's setting.
    const view = (event.target as Element).closest<HTMLElement>('[data-view]')?.dataset.view;
    if (view) storage.settings.update((settings) => ({ ...settings, isByChapter: view === 'chapter' }));
    go(address, { leavesView: view !== undefined });
  });

  useEffect(() => {
    const node = page.type === 'node' && !page.isEarly ? page.navigation.after?.node : undefined;
    if (node === undefined) return;
    const next = site.addressOf(new URL(site.hrefOf({ ...page.manual!.ref, node, holder: node }), site.root));
    const readAhead = setTimeout(() => void library.pageAt(next, isOriginal), READ_AHEAD_AFTER_MS);
    return () => clearTimeout(readAhead);
  }, [site, library, page, isOriginal]);

  useWindowEvent('pointerover', (event) => {
    clearTimeout(timer.current);
    const address = addressUnder(event);
    // Only a node of the current manual is prefetched: anything else might be a large download.
    const isHere = address && page.manual && manualKey(address) === manualKey(page.manual.ref);
    if (isHere && isNode(address))
      timer.current = setTimeout(() => void library.pageAt(address, isOriginal), PREFETCH_AFTER_MS);
  });
}
