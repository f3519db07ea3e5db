import { useRef } from 'react';
import { WHOLE_MANUAL } from '../../address/info-uri.ts';
import { type Address, manualKey } from '../../address/site-address.ts';
import { useServices } from '../shared/services.ts';
import { isPlainClick } from '../shared/use-links.ts';
import { useWindowEvent } from '../shared/use-window-event.ts';
import { useGo, type Visit } from '../shared/visit.ts';

/** Less than a click takes, and more than a pointer that is only passing. */
const PREPARE_AFTER_MS = 50;

/** One listener follows every link, so that an index of 25,000 needs no `<Link>` for each. */
export function useLinkClicks({ page, isOriginal }: Visit): void {
  const { site, library } = useServices();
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
    go(address, { leavesView: (event.target as Element).closest('[data-leaves-view]') !== null });
  });

  useWindowEvent('pointerover', (event) => {
    clearTimeout(timer.current);
    const address = addressUnder(event);
    // Only a single node of the manual at hand: anything else might be a large download.
    const isHere = address && page.manual && manualKey(address) === manualKey(page.manual.ref);
    if (isHere && !address.chapter && address.node !== WHOLE_MANUAL)
      timer.current = setTimeout(() => void library.pageAt(address, isOriginal), PREPARE_AFTER_MS);
  });
}
