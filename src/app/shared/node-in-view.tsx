import { createContext, type ReactNode, use, useState } from 'react';
import type { Page, PageOf } from '../../library/page.ts';
import { useVisit } from './visit.ts';

type NodePage = PageOf<'node'>;

const NodeContext = createContext<NodePage | undefined>(undefined);
const NoteContext = createContext<((note: { page: Page; node: NodePage }) => void) | undefined>(undefined);

export function NodeInViewProvider({ children }: { children: ReactNode }): ReactNode {
  const { page } = useVisit();
  const [noted, note] = useState<{ page: Page; node: NodePage }>();
  const inChapter = page.type === 'chapter' ? (noted?.page === page ? noted.node : page.opening) : undefined;
  return (
    <NodeContext value={page.type === 'node' ? page : inChapter}>
      <NoteContext value={note}>{children}</NoteContext>
    </NodeContext>
  );
}

/** The current node, for the keys, the tools and the contents. On a page of many nodes it follows the scrolling. */
export function useNodeInView(): NodePage | undefined {
  return use(NodeContext);
}

export function useNoteNodeInView(): (note: { page: Page; node: NodePage }) => void {
  return use(NoteContext)!;
}
