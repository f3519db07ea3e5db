import { type ReactNode, useState } from 'react';
import type { ManualRef } from '../../address/site-address.ts';
import { showAgain } from '../navigation/shown.ts';
import { ask } from '../worker/client.ts';

export function RetryButton({ manual }: { manual: ManualRef }): ReactNode {
  const [isBusy, setIsBusy] = useState(false);
  const retry = async (): Promise<void> => {
    setIsBusy(true);
    // If no worker starts, its code is gone from the site, and only a reload finds the new.
    await ask((library) => library.reload(manual)).then(showAgain, () => location.reload());
    setIsBusy(false);
  };
  return (
    <button type="button" className="button" aria-busy={isBusy} onClick={() => void retry()}>
      Retry
    </button>
  );
}
