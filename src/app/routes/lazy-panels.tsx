import { type ReactNode, useEffect, useState } from 'react';
import { useNotify } from '../shared/notices.tsx';
import { type Panel, useShowPanel } from '../shared/panel.ts';
import { useServices } from '../shared/services.ts';
import type * as Module from './panels.tsx';

/** Lets the first node paint before anything else is fetched. */
const LOAD_AFTER_MS = 120;

/** Not `React.lazy`: Suspense would hold a panel back for 300 ms after its code has come. */
export function LazyPanels({ panel }: { panel?: Panel }): ReactNode {
  const { library } = useServices();
  const showPanel = useShowPanel();
  const notify = useNotify();
  const [module, setModule] = useState<typeof Module>();
  const isWanted = panel !== undefined;
  useEffect(() => {
    if (module) return;
    const fail = (): void => {
      showPanel(undefined);
      // If the cause is a new deployment, this reloads the page.
      library.askQuietly((service) => service.refresh());
      const action = { label: 'Reload', run: () => location.reload() };
      notify({ text: 'Search and the other panels could not be loaded.', isProblem: true, action });
    };
    const load = (): void => void import('./panels.tsx').then(setModule, fail);
    const timer = setTimeout(load, isWanted ? 0 : LOAD_AFTER_MS);
    return () => clearTimeout(timer);
  }, [module, isWanted, library, notify, showPanel]);
  return module && <module.Panels panel={panel} />;
}
