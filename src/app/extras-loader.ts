import type * as Extras from './extras.ts';
import { notify } from './notices.tsx';
import { createStore, useStore } from './store.ts';
import { askQuietly } from './worker/client.ts';

// Not React.lazy: Suspense holds back what has loaded, and keys typed meanwhile would be lost.
const extras = createStore<typeof Extras | undefined>(undefined);
let loading: Promise<boolean> | undefined;

export function useExtras(): typeof Extras | undefined {
  return useStore(extras);
}

/** Whether they could be loaded. */
export function loadExtras(): Promise<boolean> {
  return (loading ??= import('./extras.ts').then(
    (loaded) => {
      extras.set(loaded);
      return true;
    },
    () => {
      loading = undefined;
      // If the cause is a new deployment, this reloads the page.
      askQuietly((library) => library.refresh(true));
      notify('Search and the contents could not be loaded.', {
        action: { label: 'Reload', run: () => location.reload() },
      });
      return false;
    },
  ));
}
