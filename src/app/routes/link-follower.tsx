import { useEffect, useRef } from 'react';
import { flushSync } from 'react-dom';
import { type Address, manualKey } from '../../address/site-address.ts';
import { useServices } from '../shared/services.ts';
import { isPlainClick } from '../shared/use-links.ts';
import { useWindowEvent } from '../shared/use-window-event.ts';
import { inSameView, isNode, useGo, useVisit } from '../shared/visit.ts';
import { prefetch } from '../shared/page-loading.ts';

/** A link is prefetched when the pointer or the focus has rested on it this long. */
const PREFETCH_AFTER_MS = 50;
/** The next node in reading order is prefetched when the reader has stayed this long. */
const READ_AHEAD_AFTER_MS = 1000;
/** After a click, the URL changes when the page has loaded, or after this timeout. */
const LONGEST_WAIT_MS = 100;

/**
 * Handles clicks and prefetching for all links by event delegation, so that an index of 25,000 needs no
 * `<Link>` for each. It navigates once the page has loaded, which saves a render and a redirect to the
 * canonical URL.
 */
export function LinkFollower(): null {
  const services = useServices();
  const { site, storage } = services;
  const visit = useVisit();
  const { page } = visit;
  const go = useGo();
  const prefetchTimer = useRef<ReturnType<typeof setTimeout>>(undefined);
  const pending = useRef<() => void>(undefined);
  const addressUnder = ({ target }: Event): Address | undefined => {
    const link = (target as Element).closest?.<HTMLAnchorElement>('div#app a[href]');
    return link ? site.addressOfLink(link) : undefined;
  };
  // Anything but a node of the current manual might be a large download.
  const isCheap = (address: Address): boolean =>
    !!page.manual && manualKey(address) === manualKey(page.manual.ref) && isNode(address);

  useWindowEvent('click', (event) => {
    const address = isPlainClick(event) && !event.defaultPrevented ? addressUnder(event) : undefined;
    if (!address) return;
    event.preventDefault();
    pending.current?.();
    // A link that switches between nodes and chapters also makes that the reader's setting.
    const view = (event.target as Element).closest<HTMLElement>('[data-view]')?.dataset.view;
    if (view) storage.settings.update((settings) => ({ ...settings, isByChapter: view === 'chapter' }));
    if (view || !isCheap(address)) return go(address, { leavesView: view !== undefined });

    const asked = inSameView(address, visit);
    const leave = (destination = asked): void => {
      if (pending.current !== leave) return;
      pending.current = undefined;
      // Outside an event handler, React would render a frame later.
      flushSync(() => go(destination, { leavesView: true }));
    };
    pending.current = leave;
    void prefetch(services, asked).then(leave);
    setTimeout(() => leave(), LONGEST_WAIT_MS);
  });
  // A key that follows the click is meant for the new page.
  useWindowEvent('keydown', () => pending.current?.(), { capture: true });
  useWindowEvent('popstate', () => (pending.current = undefined));

  useEffect(() => {
    if (page.type !== 'node' || page.isEarly || !page.navigation.after) return;
    const { node } = page.navigation.after;
    const next = { ...page.manual.ref, node, holder: node };
    const timer = setTimeout(() => void prefetch(services, next), READ_AHEAD_AFTER_MS);
    return () => clearTimeout(timer);
  }, [services, page]);

  const prefetchLink = (event: Event): void => {
    const address = addressUnder(event);
    if (address && isCheap(address)) void prefetch(services, inSameView(address, visit));
  };
  const prefetchSoon = (event: Event): void => {
    clearTimeout(prefetchTimer.current);
    prefetchTimer.current = setTimeout(prefetchLink, PREFETCH_AFTER_MS, event);
  };
  useWindowEvent('pointerover', prefetchSoon);
  useWindowEvent('focusin', prefetchSoon);
  // A finger cannot hover, so the time until it is lifted is the only head start.
  useWindowEvent('pointerdown', prefetchLink);
  return null;
}
