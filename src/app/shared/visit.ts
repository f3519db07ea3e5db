import { createContext, use, useCallback } from 'react';
import { useNavigate } from 'react-router';
import { type Address, formatAddress } from '../../address/site-address.ts';
import type { Page } from '../../library/page.ts';
import type { Position } from './positions.ts';
import { useServices } from './services.ts';

/** One entry in the browser's history, with its page. It stays on the screen until the next has loaded. */
export interface Visit {
  id: string;
  address: Address;
  page: Page;
  isOriginal: boolean;
  /** Where the reader was, if this is a return. */
  position?: Position;
  /** It was reached by reading backwards. */
  startsAtEnd?: boolean;
}

/** What the app keeps in an entry of the history. */
export interface VisitState {
  /** The visit that the entry still is, although its address was replaced. */
  id?: string;
  startsAtEnd?: boolean;
}

export const VisitContext = createContext<Visit | undefined>(undefined);

export function useVisit(): Visit {
  return use(VisitContext)!;
}

export type Go = (destination: Address | string, state?: VisitState) => void;

/** Gives a function that starts a visit, or leaves for a URL on the web. */
export function useGo(): Go {
  const { site } = useServices();
  const navigate = useNavigate();
  return useCallback(
    (destination, state) => {
      if (typeof destination === 'string') return location.assign(destination);
      const replace = formatAddress(destination) === formatAddress(site.addressOf(location));
      void navigate(`/${formatAddress(destination)}`, { state, replace });
    },
    [site, navigate],
  );
}

/** Gives a function that changes a visit's address, without loading anything or starting another. */
export function useReplaceAddress(): (visit: Visit, address: Address) => Promise<void> {
  const navigate = useNavigate();
  return useCallback(
    async ({ id }, address) =>
      navigate(`/${formatAddress(address)}`, {
        replace: true,
        state: { id },
        defaultShouldRevalidate: false,
      }),
    [navigate],
  );
}
