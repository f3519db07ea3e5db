import { type ReactNode, useLayoutEffect } from 'react';
import { BrowserRouter, type NavigateFunction, useLocation, useNavigate } from 'react-router';
import type { Address, Search } from '../../address/site-address.ts';
import { addressOf, hrefOf } from '../site.ts';
import { createStore } from '../store.ts';

/** One entry in the browser's history. */
export interface Visit {
  id: string;
  address: Address;
  /** It was reached by reading backwards. */
  startsAtEnd?: boolean;
}

export const visitStore = createStore<Visit | undefined>(undefined);

let navigate: NavigateFunction;
/** The browser is at a new entry, but the router has not said so yet. */
let isLeaving = false;

export function go(address: Address, { startsAtEnd = false, replace = false } = {}): void {
  const href = hrefOf(address);
  isLeaving = true;
  void navigate(href, { state: { startsAtEnd }, replace: replace || href === hrefOf(addressOf(location)) });
}

/** Puts a search into the address, or takes it out. That makes no new visit. */
export function noteSearch(search?: Search): void {
  // A late note would give the new entry the old visit's id, and the page would never change.
  if (isLeaving) return;
  const address = addressOf(location);
  if (search ?? address.search)
    void navigate(hrefOf({ ...address, search }), { replace: true, state: { id: visitStore.get()?.id } });
}

/** It stands beside the app, not round it: a context that changes makes React visit everything below, and a sidebar has thousands of links. */
export function Router(): ReactNode {
  return (
    <BrowserRouter useTransitions={false}>
      <VisitTracker />
    </BrowserRouter>
  );
}

function VisitTracker(): null {
  const location = useLocation();
  const currentNavigate = useNavigate();
  useLayoutEffect(() => {
    navigate = currentNavigate;
    isLeaving = false;
    const { key, pathname, search, hash } = location;
    const state = location.state as Partial<Visit> | null;
    const id = state?.id ?? key;
    // An address that was typed has no key yet to remember its scroll position by. The router only listens after this effect.
    if (key === 'default') queueMicrotask(() => void navigate({ pathname, search, hash }, { replace: true }));
    else if (id !== visitStore.get()?.id)
      visitStore.set({ id, address: addressOf(location), startsAtEnd: state?.startsAtEnd });
  }, [location, currentNavigate]);
  return null;
}
