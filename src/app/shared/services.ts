import { createContext, use } from 'react';
import type { ManualList } from '../../library/manual-list.ts';
import type { LibraryClient } from './library-client.ts';
import type { Site } from './site.ts';
import type { Storage } from './storage.ts';

/** All that the app needs from outside React. main.tsx makes these once, and tests make their own. */
export interface Services {
  site: Site;
  library: LibraryClient;
  storage: Storage;
}

export const ServicesContext = createContext<Services | undefined>(undefined);

export function useServices(): Services {
  return use(ServicesContext)!;
}

export const ManualListContext = createContext<ManualList | undefined>(undefined);

export function useManualList(): ManualList {
  return use(ManualListContext)!;
}
