import { useEffect, useRef } from 'react';
import type { Search } from '../../address/site-address.ts';
import { useReplaceAddress, useVisit } from '../shared/visit.ts';

/** Browsers limit how often the address may be replaced. */
const NOTE_AFTER_MS = 250;

/** Mirrors the search in the URL. Call the returned function on closing, with whether the URL keeps the search. */
export function useSearchInAddress(search: Search): (stays: boolean) => Promise<void> {
  const visit = useVisit();
  const replaceAddress = useReplaceAddress();
  // An update after the panel has closed would undo the navigation to a result.
  const isOver = useRef(false);
  useEffect(() => {
    const note = (): void => {
      if (!isOver.current)
        void replaceAddress(visit, { ...visit.address, search: search.query ? search : undefined });
    };
    const timer = setTimeout(note, NOTE_AFTER_MS);
    return () => clearTimeout(timer);
  }, [replaceAddress, visit, search]);
  return (stays) => {
    isOver.current = true;
    return replaceAddress(visit, { ...visit.address, search: stays ? search : undefined });
  };
}
