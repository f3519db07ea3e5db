import { createContext, type ReactNode, use, useState } from 'react';
import type { Search, SearchKind } from '../../address/site-address.ts';
import type { SearchRequest } from '../../library/search.ts';

/** The last searches, so that the panel and the keys can continue them. */
export interface SearchMemory {
  queries: Partial<Record<SearchKind, string>>;
  /** The last index look-up, how many matches it has, and which of them was shown last. */
  index?: { request: SearchRequest; total: number; shown: number };
  /** The last search for a phrase or a pattern. */
  onward?: Search;
}

type Remember = (change: Partial<SearchMemory>) => void;

const MemoryContext = createContext<[SearchMemory, Remember] | undefined>(undefined);

export function SearchMemoryProvider({ children }: { children: ReactNode }): ReactNode {
  const [memory, setMemory] = useState<SearchMemory>({ queries: {} });
  const remember: Remember = (change) => setMemory((known) => ({ ...known, ...change }));
  return <MemoryContext value={[memory, remember]}>{children}</MemoryContext>;
}

export function useSearchMemory(): [SearchMemory, Remember] {
  return use(MemoryContext)!;
}
