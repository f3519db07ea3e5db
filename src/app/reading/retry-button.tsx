import { type ReactNode, useState } from 'react';
import type { ManualRef } from '../../address/site-address.ts';
import { useServices } from '../shared/services.ts';

export function RetryButton({ manual }: { manual: ManualRef }): ReactNode {
  const { library } = useServices();
  const [isBusy, setIsBusy] = useState(false);
  const retry = async (): Promise<void> => {
    setIsBusy(true);
    // If no worker starts, its code is gone from the site, and only a reload finds the new.
    await library
      .ask((service) => service.reload(manual))
      .then(
        () => library.forgetPages(),
        () => location.reload(),
      );
    setIsBusy(false);
  };
  return (
    <button type="button" className="button" aria-busy={isBusy} onClick={() => void retry()}>
      Retry
    </button>
  );
}
