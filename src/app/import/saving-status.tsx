import { useIsMutating } from '@tanstack/react-query';
import { type ReactNode, useEffect } from 'react';

/** Shows that an import is running, and warns before the tab is closed during one. */
export function SavingStatus(): ReactNode {
  const isSaving = useIsMutating() > 0;
  useEffect(() => {
    if (!isSaving) return;
    const warn = (event: BeforeUnloadEvent): void => event.preventDefault();
    addEventListener('beforeunload', warn);
    return () => removeEventListener('beforeunload', warn);
  }, [isSaving]);
  return (
    isSaving && (
      <div className="notice saving" role="status">
        <progress aria-label="Saving" />
        <p>Saving in this browser… Keep this page open.</p>
      </div>
    )
  );
}
