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
  const [share, setShare] = useState<number>();
  if (!canKeepOffline(list.catalog) || ref.via !== 'path') return null;

  const toggle = async (): Promise<void> => {
    if (share !== undefined) return;
    setShare(0);
    const persisting = !isKept && askToPersist();
    try {
      // The tab may be older than the site.
      await services.library.ask((service) => service.refresh());
      const choose = (kept: string[]): string[] => [
        ...kept.filter((other) => other !== name),
        ...(isKept ? [] : [name]),
      ];
      await copy(services, choose, setShare);
      const caveat = isKept || (await persisting) ? '' : MAY_EVICT;
      notify({
        text: isKept
          ? `The offline copy of ${name} was removed.`
          : `${name} is now available offline. ${caveat}`,
      });
    } catch (error) {
      notify({ text: `The offline copy could not be changed. ${messageOf(error)}`, isProblem: true });
    }
    setShare(undefined);
  };
  const label =
    share === undefined ? (isKept ? 'Kept offline' : 'Keep offline') : `Saving… ${Math.round(share * 100)}%`;
  return (
    <button type="button" aria-pressed={isKept} aria-busy={share !== undefined} onClick={() => void toggle()}>
      <Icon name="download" />
      {label}
    </button>
  );
}
