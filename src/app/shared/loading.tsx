import type { ReactNode } from 'react';
import { useServices } from './services.ts';
import { useStore } from './store.ts';

/** The style sheet holds it back for a moment, so that quick loads do not flicker. */
export function Loading(): ReactNode {
  const { file, loaded, total } = useStore(useServices().library.progress) ?? {};
  return (
    <div className="loading">
      <progress aria-label="Loading" value={total && loaded} max={total} />
      <span>{file ? `Loading ${file}…` : 'Loading…'}</span>
    </div>
  );
}
