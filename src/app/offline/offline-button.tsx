import { type ReactNode, useState } from 'react';
import { messageOf } from '../../format/errors.ts';
import { Icon } from '../icon.tsx';
import { notify } from '../notices.tsx';
import { useStore } from '../store.ts';
import { ask, shelfStore } from '../worker/client.ts';
import { canKeepOffline, copy, keptOffline } from './offline.ts';

export function OfflineButton({ name }: { name: string }): ReactNode {
  const list = useStore(shelfStore);
  const isKept = useStore(keptOffline).includes(name);
  const [share, setShare] = useState<number>();
  if (!list || !canKeepOffline(list.contents.catalog)) return null;

  const toggle = async (): Promise<void> => {
    setShare(0);
    try {
      // The tab may be older than the site.
      await ask((library) => library.refresh(true));
      const choose = (kept: string[]): string[] => [
        ...kept.filter((other) => other !== name),
        ...(isKept ? [] : [name]),
      ];
      await copy(shelfStore.get()!.contents.catalog, choose, setShare);
      notify(isKept ? `The offline copy of ${name} was removed.` : `${name} is now available offline.`, {
        isProblem: false,
      });
    } catch (error) {
      notify(`The offline copy could not be changed. ${messageOf(error)}`);
    }
    setShare(undefined);
  };
  const label =
    share === undefined ? (isKept ? 'Kept offline' : 'Keep offline') : `Saving… ${Math.round(share * 100)}%`;
  return (
    <button type="button" aria-pressed={isKept} disabled={share !== undefined} onClick={() => void toggle()}>
      <Icon name="download" />
      {label}
    </button>
  );
}
