import { type ReactNode, useState } from 'react';
import type { ManualRef } from '../../address/site-address.ts';
import { useServices } from '../shared/services.ts';

export function RetryButton({ manual }: { manual: ManualRef }): ReactNode {
  const { library } = useServices();
  const [isBusy, setIsBusy] = useState(false);
  const retry = async (): Promise<void> => {
    setIsBusy(true);
    // If no worker starts, the site has probably been upgraded, and only a reload gets the new code.
    await library
      .ask((service) => service.reload(manual))
      .then(
        () => library.reloadPages(),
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
