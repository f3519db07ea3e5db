import { useCallback, useSyncExternalStore } from 'react';

// layout.css has the same widths.
/** Below this the contents are a drawer. */
export const HAS_SIDEBAR = '(min-width: 60rem)';
/** Below this "On this page" is a panel. */
export const HAS_RIGHT_COLUMN = '(min-width: 75rem)';

export function useMedia(query: string): boolean {
  const subscribe = useCallback(
    (listener: () => void) => {
      const media = matchMedia(query);
      media.addEventListener('change', listener);
      return () => media.removeEventListener('change', listener);
    },
    [query],
  );
  return useSyncExternalStore(subscribe, () => matchMedia(query).matches);
}
