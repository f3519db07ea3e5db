import { createContext, type ReactNode, use, useState } from 'react';
import type { Address } from '../../address/site-address.ts';

/** The matches of the last index look-up, which a key steps through. The next one is first. */
type MatchesState = [Address[], (matches: Address[]) => void];

const MatchesContext = createContext<MatchesState | undefined>(undefined);

export function MatchesProvider({ children }: { children: ReactNode }): ReactNode {
  return <MatchesContext value={useState<Address[]>([])}>{children}</MatchesContext>;
}

export function useMatches(): MatchesState {
  return use(MatchesContext)!;
}
