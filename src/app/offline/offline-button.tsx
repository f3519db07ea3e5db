import { type ReactNode, useState } from 'react';
import { messageOf } from '../../format/errors.ts';
import type { PageManual } from '../../library/page.ts';
import { Icon } from '../shared/icon.tsx';
import { useNotify } from '../shared/notices.tsx';
import { askToPersist, MAY_EVICT } from '../shared/persist.ts';
import { useManualList, useServices } from '../shared/services.ts';
import { useStore } from '../shared/store.ts';
import { canKeepOffline, copy } from './offline.ts';

export function OfflineButton({ manual: { name, ref } }: { manual: PageManual }): ReactNode {
  const services = useServices();
  const list = useManualList();
  const notify = useNotify();
  const isKept = useStore(services.storage.offline).includes(name);
  const [isBusy, setIsBusy] = useState(false);
  if (!canKeepOffline(list.catalog) || ref.via !== 'path') return null;

  const toggle = async (): Promise<void> => {
    if (isBusy) return;
    setIsBusy(true);
    const persisting = !isKept && askToPersist();
    try {
      const choose = (kept: string[]): string[] => [
        ...kept.filter((other) => other !== name),
        ...(isKept ? [] : [name]),
      ];
      await copy(services, choose, (done) => {
        notify({ text: `Saving ${name} for offline use… ${Math.round(done * 100)}%` });
      });
      const caveat = isKept || (await persisting) ? '' : MAY_EVICT;
      notify({
        text: isKept
          ? `The offline copy of ${name} was removed.`
          : `${name} is now available offline. ${caveat}`,
      });
    } catch (error) {
      notify({ text: `The offline copy could not be changed. ${messageOf(error)}`, isProblem: true });
    }
    setIsBusy(false);
  };
  return (
    <button type="button" aria-pressed={isKept} aria-busy={isBusy} onClick={() => void toggle()}>
      <Icon name="download" />
      {isKept ? 'Kept offline' : 'Keep offline'}
    </button>
  );
}
