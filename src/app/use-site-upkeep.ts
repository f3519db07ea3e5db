import { useEffect } from 'react';
import type { ManualList } from '../library/manual-list.ts';
import { loadExtras, useExtras } from './extras-loader.ts';
import { askQuietly } from './worker/client.ts';

/** Lets the first node paint before anything else is fetched. */
const EXTRAS_DELAY_MS = 120;
const POLL_EVERY_MS = 3000;

/** What goes on in the background once there is a page. */
export function useSiteUpkeep(list: ManualList | undefined, hasPage: boolean): void {
  const extras = useExtras();
  const catalog = list?.contents.catalog;
  const isServed = catalog !== undefined && catalog.app !== '' && !catalog.built;

  useEffect(() => {
    const timer = hasPage ? setTimeout(() => void loadExtras(), EXTRAS_DELAY_MS) : undefined;
    return () => clearTimeout(timer);
  }, [hasPage]);

  // `infolio serve` shows a rebuilt manual without a reload.
  useEffect(() => {
    const poll = (): void => {
      if (!document.hidden) askQuietly((library) => library.refresh(true));
    };
    const timer = isServed ? setInterval(poll, POLL_EVERY_MS) : undefined;
    return () => clearInterval(timer);
  }, [isServed]);

  useEffect(() => {
    if (list) extras?.keepOfflineCopyCurrent(list);
  }, [extras, list]);
}
