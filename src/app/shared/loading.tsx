import { type ReactNode, useEffect, useState } from 'react';
import { useServices } from './services.ts';
import { useStore } from './store.ts';

/** A quicker load shows nothing, so it neither flickers nor costs a frame. */
const SHOW_AFTER_MS = 300;

export function Loading(): ReactNode {
  const { file, loaded, total } = useStore(useServices().library.progress) ?? {};
  const [isShown, setIsShown] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setIsShown(true), SHOW_AFTER_MS);
    return () => clearTimeout(timer);
  }, []);
  if (!isShown) return null;
  return (
    <div className="loading">
      <progress aria-label="Loading" value={total && loaded} max={total} />
      <span>{file ? `Loading ${file}…` : 'Loading…'}</span>
    </div>
  );
}
