import { useEffect } from 'react';
import { addressOfLink } from '../site.ts';
import type { Go } from './use-visit.ts';

export function isPlainClick(event: Pick<MouseEvent, 'button' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey'>): boolean {
  return event.button === 0 && !(event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);
}

/** One listener follows every link, so that an index of 25,000 needs no component for each. */
export function useLinks(go: Go): void {
  useEffect(() => {
    const follow = (event: MouseEvent): void => {
      const link = (event.target as Element).closest?.<HTMLAnchorElement>('#app a[href]');
      const address = link && isPlainClick(event) && !event.defaultPrevented ? addressOfLink(link) : undefined;
      if (!address) return;
      event.preventDefault();
      go(address);
    };
    addEventListener('click', follow);
    return () => removeEventListener('click', follow);
  }, [go]);
}
