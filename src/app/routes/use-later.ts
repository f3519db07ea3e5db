import { useEffect, useState } from 'react';
import { useNotify } from '../shared/notices.tsx';
import type { Panel, ShowPanel } from '../shared/panel.ts';
import { useServices } from '../shared/services.ts';
import type * as Module from './later.ts';

export type Later = typeof Module;

/**
 * Loads later.ts after the first paint, and after a failure again when a panel is asked for.
 * It is not `React.lazy`, since Suspense would hold the contents back for 300 ms after their code has come.
 */
export function useLater(panel: Panel | undefined, showPanel: ShowPanel): Later | undefined {
  const { library } = useServices();
  const notify = useNotify();
  const [later, setLater] = useState<Later>();
  const [hasFailed, setHasFailed] = useState(false);
  const isWanted = !later && (!hasFailed || panel !== undefined);
  useEffect(() => {
    if (!isWanted) return;
    const fail = (): void => {
      setHasFailed(true);
      showPanel(undefined);
      // If the cause is a new deployment, this reloads the page.
      library.askQuietly((service) => service.refresh());
      const action = { label: 'Reload', run: () => location.reload() };
      notify({ text: 'Search, the contents and the tools could not be loaded.', isProblem: true, action });
    };
    const timer = setTimeout(() => void import('./later.ts').then(setLater, fail));
    return () => clearTimeout(timer);
  }, [isWanted, library, notify, showPanel]);
  return later;
}
