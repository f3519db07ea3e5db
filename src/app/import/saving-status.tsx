import { useIsMutating } from '@tanstack/react-query';
import { type ReactNode, useEffect } from 'react';

/** While a manual is being read and stored, says so, and makes the browser ask before the page is left. */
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
