import { createContext, use } from 'react';
import type { Search } from '../../address/site-address.ts';

export type Panel =
  /** `isInAddress` is set if the URL opened the panel. */
  | ({ type: 'search'; isInAddress?: boolean } & Search)
  /** `menu` and `reference` pick a link of this page by name. */
  | { type: 'menu' | 'reference' | 'help' | 'settings' | 'places' | 'contents' | 'page' | 'manuals' }
  /** Keeps the panel closed through the next navigation, even if that URL has a search. */
  | { type: 'none' };

export type ShowPanel = (panel: Panel | undefined) => void;

export const PanelContext = createContext<ShowPanel | undefined>(undefined);

export function isPanelOpen(panel: Panel | undefined): panel is Exclude<Panel, { type: 'none' }> {
  return panel !== undefined && panel.type !== 'none';
}

/** Gives a function that opens a panel, or with `undefined` closes it. */
export function useShowPanel(): ShowPanel {
  return use(PanelContext)!;
}

export function searchPanel(kind: Search['kind']): Panel {
  return { type: 'search', query: '', kind, everywhere: false };
}
