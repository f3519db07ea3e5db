import type { ManualList } from '../../library/manual-list.ts';
import type { PageOf } from '../../library/page.ts';
import type { LibraryClient } from '../shared/library-client.ts';
import { useNodeInView } from '../shared/node-in-view.tsx';
import { type Notify, useNotify } from '../shared/notices.tsx';
import { type ShowPanel, useShowPanel } from '../shared/panel.ts';
import { type SearchMemory, useSearchMemory } from '../shared/search-memory.tsx';
import { useManualList, useServices } from '../shared/services.ts';
import { type Go, useGo, useVisit, type Visit } from '../shared/visit.ts';

/** What a command can see and do. */
export interface CommandContext {
  visit: Visit;
  /** The node in view. */
  node?: PageOf<'node'>;
  list: ManualList;
  library: LibraryClient;
  memory: SearchMemory;
  remember: (change: Partial<SearchMemory>) => void;
  go: Go;
  notify: Notify;
  showPanel: ShowPanel;
}

/** If a command returns a promise, later keys are queued until it settles. */
export type Run = (context: CommandContext, key: string) => void | Promise<void>;

export function useCommandContext(): CommandContext {
  const [memory, remember] = useSearchMemory();
  return {
    visit: useVisit(),
    node: useNodeInView(),
    list: useManualList(),
    library: useServices().library,
    memory,
    remember,
    go: useGo(),
    notify: useNotify(),
    showPanel: useShowPanel(),
  };
}
