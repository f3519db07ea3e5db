import { useEffect } from 'react';
import { useManualList, useServices } from '../shared/services.ts';
import { canKeepOffline, copy, register } from './offline.ts';

/** Updates the offline copy to the site's current deployment. Until that succeeds, the old copy serves. */
export function useCurrentOfflineCopy(): void {
  const services = useServices();
  const list = useManualList();
  useEffect(() => {
    if (!canKeepOffline(list.catalog)) return;
    const isWanted =
      services.storage.offline.get().length > 0 ||
      list.manuals.some(({ imported }) => imported) ||
      matchMedia('(display-mode: standalone)').matches;
    (isWanted ? copy(services, (names) => names) : register(services.site.root)).catch(() => undefined);
  }, [services, list]);
}
