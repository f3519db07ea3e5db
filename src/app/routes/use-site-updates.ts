import { useEffect } from 'react';
import { useManualList, useServices } from '../shared/services.ts';

const POLL_EVERY_MS = 3000;

/** `infolio serve` shows a rebuilt manual without a reload. */
export function useSiteUpdates(): void {
  const { library } = useServices();
  const catalog = useManualList()?.catalog;
  const isServed = catalog !== undefined && catalog.app !== '' && !catalog.built;
  useEffect(() => {
    const poll = (): void => {
      if (!document.hidden) library.askQuietly((service) => service.refresh());
    };
    const timer = isServed ? setInterval(poll, POLL_EVERY_MS) : undefined;
    return () => clearInterval(timer);
  }, [library, isServed]);
}
