import type { Page } from '../../library/page.ts';
import type { LibraryClient } from '../shared/library-client.ts';
import { useMatches } from '../shared/matches.tsx';
import { type Notify, useNotify } from '../shared/notices.tsx';
import { type ShowPanel, useShowPanel } from '../shared/panel.ts';
import { useServices } from '../shared/services.ts';
import { type Go, useGo, useVisit } from '../shared/visit.ts';

/** What a command can see and do. */
export interface CommandContext {
  page: Page;
  library: LibraryClient;
  matches: ReturnType<typeof useMatches>;
  go: Go;
  notify: Notify;
  showPanel: ShowPanel;
}

export function useCommandContext(): CommandContext {
  return {
    page: useVisit().page,
    library: useServices().library,
    matches: useMatches(),
    go: useGo(),
    notify: useNotify(),
    showPanel: useShowPanel(),
  };
}
