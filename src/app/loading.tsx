import type { ReactNode } from 'react';
import { visitStore } from './navigation/router.tsx';
import { shownStore } from './navigation/shown.ts';
import { importsStore } from './opening/open-files.ts';
import { useStore } from './store.ts';
import { progressStore } from './worker/client.ts';

/** The style sheet holds it back for a moment, so that quick loads do not flicker. */
export function Loading(): ReactNode {
  const { file, loaded, total } = useStore(progressStore) ?? {};
  const isArriving = useStore(shownStore)?.id !== useStore(visitStore)?.id;
  const isImporting = useStore(importsStore) > 0;
  if (!isArriving && !isImporting) return null;
  return (
    <div className="loading">
      <progress aria-label="Loading" value={total && loaded} max={total} />
      <span>{file ? `Loading ${file}…` : 'Loading…'}</span>
    </div>
  );
}
