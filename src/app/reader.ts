import { createContext, useContext } from 'react';
import type { Search } from '../address/site-address.ts';
import type { Go, Shown } from './navigation/use-visit.ts';

export type Panel =
  | ({ type: 'search' } & Search)
  /** Picks a menu entry or a cross reference of this page by name. */
  | { type: 'menu' | 'reference'; query: string }
  | { type: 'help' | 'settings' | 'places' | 'contents' };

/** What every part of the app may see and do. */
export interface Reader {
  shown: Shown | undefined;
  go: Go;
  /** Without a panel, closes the one that is open. */
  openPanel(panel?: Panel): void;
  /** Puts a search into the address, so that it can be sent or reloaded. */
  noteSearch(search?: Search): void;
}

export const ReaderContext = createContext<Reader | undefined>(undefined);

export function useReader(): Reader {
  return useContext(ReaderContext)!;
}
