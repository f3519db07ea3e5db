import type { Search, SearchKind } from '../address/site-address.ts';
import { loadExtras } from './extras-loader.ts';
import { visitStore } from './navigation/router.tsx';
import { createStore } from './store.ts';

/** What was typed before the panel's code had loaded. */
export interface Typed {
  query: string;
  isEntered?: boolean;
}

export type Panel =
  | ({ type: 'search' } & Search & Typed)
  /** Picks a menu entry or a cross reference of this page by name. */
  | ({ type: 'menu' | 'reference' } & Typed)
  | { type: 'help' | 'settings' | 'places' | 'contents' };

export const panelStore = createStore<Panel | undefined>(undefined);

export function openPanel(panel: Panel): void {
  panelStore.set(panel);
  void loadExtras().then((isLoaded) => isLoaded || closePanel());
}

export function closePanel(): void {
  panelStore.set(undefined);
}

export function openSearch(kind: SearchKind): void {
  openPanel({ type: 'search', query: '', kind, everywhere: false });
}

// A panel belongs to a visit. A new one closes it, or opens the search in its address.
visitStore.subscribe(() => {
  const search = visitStore.get()?.address.search;
  if (search) openPanel({ type: 'search', ...search });
  else closePanel();
});
