import { createContext, use } from 'react';
import type { Search } from '../../address/site-address.ts';

/** What was typed before the panel's code had loaded. */
export interface Typed {
  query: string;
  isEntered?: boolean;
  /** It came from the page's address. */
  isInAddress?: boolean;
}

export type Panel =
  | ({ type: 'search' } & Search & Typed)
  /** Picks a menu entry or a cross reference of this page by name. */
  | ({ type: 'menu' | 'reference' } & Typed)
  | { type: 'help' | 'settings' | 'places' | 'contents' | 'page' };

export type ShowPanel = (panel: Panel | undefined) => void;

export const PanelContext = createContext<ShowPanel | undefined>(undefined);

/** Gives a function that opens a panel, or with `undefined` closes it. */
export function useShowPanel(): ShowPanel {
  return use(PanelContext)!;
}

export function searchPanel(kind: Search['kind']): Panel {
  return { type: 'search', query: '', kind, everywhere: false };
}
