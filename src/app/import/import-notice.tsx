import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { messageOf } from '../../format/errors.ts';
import type { PageManual } from '../../library/page.ts';
import { useNotify } from '../shared/notices.tsx';
import { askToPersist, MAY_EVICT } from '../shared/persist.ts';
import { useServices } from '../shared/services.ts';

/** Shows an imported manual's origin, and whether it is stored. */
export function ImportNotice({ manual: { ref, name, held } }: { manual: PageManual }): ReactNode {
  const { site, library } = useServices();
  const notify = useNotify();
  const keep = async (): Promise<void> => {
    try {
      await library.ask((service) => service.keepUrl(ref.manual));
      notify({ text: `${name} is now among your manuals. ${(await askToPersist()) ? '' : MAY_EVICT}` });
    } catch (error) {
      notify({ text: `${name} could not be kept. ${messageOf(error)}`, isProblem: true });
    }
  };
  const { mutate } = useMutation({ mutationFn: keep });
  return (
    <>
      {ref.via === 'url' && !ref.manual.startsWith(site.root.href) && (
        <p>
          This manual comes from <b>{new URL(ref.manual).origin}</b>, not from this site.{' '}
          {held === 'unasked' && (
            <button type="button" className="quiet" onClick={() => mutate()}>
              Keep it in this browser
            </button>
          )}
        </p>
      )}
      {held === 'refused' && (
        <p className="warning">
          This manual was not kept: the browser’s storage is full or forbidden. It stays open until you reload
          or leave.
        </p>
      )}
    </>
  );
}
