import { useLayoutEffect, useState } from 'react';
import { useLoaderData, useLocation, useNavigation, useRevalidator } from 'react-router';
import { type Address, formatAddress, parseAddress } from '../../address/site-address.ts';
import { useServices } from '../shared/services.ts';
import { useStore } from '../shared/store.ts';
import { useReplaceAddress, type Visit, type VisitState } from '../shared/visit.ts';
import type { LoadedPage } from './load-page.ts';

/** The visit to show, and whether another is on its way. */
export function useLoadedVisit(): { visit: Visit; isLeaving: boolean } {
  const { storage } = useServices();
  const loaded = useLoaderData<LoadedPage>();
  const { pathname, search, hash, key, ...entry } = useLocation();
  const state = entry.state as VisitState | null;
  const isNavigating = useNavigation().state !== 'idle';
  const { page, isOriginal } = loaded;

  const address = parseAddress(pathname.slice(1) + search + hash);
  const isLoaded = isSamePage(address, loaded.address);
  useReloading(loaded, isLoaded, isNavigating);

  const id = state?.id ?? (key === 'default' ? loaded.id : key);
  const arrive = (): Visit => ({
    id,
    address,
    page,
    isOriginal,
    position: storage.positions.get(id),
    startsAtEnd: state?.startsAtEnd,
  });
  const [visit, setVisit] = useState(arrive);
  if (isLoaded && (visit.id !== id || visit.page !== page)) setVisit(arrive());

  // The entry gets an id by which a return finds its position.
  const replaceAddress = useReplaceAddress();
  const needsId = isLoaded && !isNavigating && key === 'default';
  useLayoutEffect(() => {
    if (needsId) void replaceAddress(visit, visit.address);
  }, [needsId, replaceAddress, visit]);

  return { visit, isLeaving: isNavigating || !isLoaded };
}

/** The router runs no loader when only the fragment changes, nor does it know when a manual or the view has. */
function useReloading(loaded: LoadedPage, isLoaded: boolean, isNavigating: boolean): void {
  const { library, storage } = useServices();
  const { isOriginal } = useStore(storage.settings);
  const revision = useStore(library.revision);
  const revalidator = useRevalidator();
  const isCurrent = isLoaded && loaded.isOriginal === isOriginal && loaded.revision === revision;
  const needsLoading = !isCurrent && !isNavigating && revalidator.state === 'idle';
  // After every render, since replacing the address cancels a reload that is under way.
  useLayoutEffect(() => {
    if (needsLoading) void revalidator.revalidate();
  });
}

/** The search panel is only laid over a page. */
function isSamePage(a: Address, b: Address): boolean {
  return formatAddress({ ...a, search: undefined }) === formatAddress({ ...b, search: undefined });
}
