import { createContext, type ReactNode, useState } from 'react';
import type { ContentsTree } from './contents-tree.ts';

export const TreesContext = createContext<Map<string, ContentsTree> | undefined>(undefined);

/** Keeps each manual's tree, so that the drawer, and a manual that is returned to, look as they were left. */
export function ContentsProvider({ children }: { children: ReactNode }): ReactNode {
  const [trees] = useState(() => new Map<string, ContentsTree>());
  return <TreesContext value={trees}>{children}</TreesContext>;
}
