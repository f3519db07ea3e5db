import type { ReactNode } from 'react';
import type { PageManual } from '../../library/page.ts';
import { useManualList } from '../shared/services.ts';
import { RetryButton } from './retry-button.tsx';

const MOST_FAULTS = 3;

/** What a reader should know about the manual: where it is from, and what it lacks. */
export function ManualNotices({ manual, children }: { manual: PageManual; children?: ReactNode }): ReactNode {
  const { ref, name, faults } = manual;
  const isUnkept = useManualList()?.contents.unkept.includes(name) && ref.via !== 'path';
  return (
    <aside className="manual-notices" aria-label="About this manual">
      {ref.via === 'url' && (
        <p>
          This manual comes from <b>{new URL(ref.manual).origin}</b>, not from this site.
        </p>
      )}
      {isUnkept && (
        <p className="warning">
          This manual was not kept: the browser’s storage is full or forbidden. It stays open until you reload
          or leave.
        </p>
      )}
      {faults.length > 0 && (
        <p className="warning">
          {faults.slice(0, MOST_FAULTS).join('; ')}
          {faults.length > MOST_FAULTS && `; and ${faults.length - MOST_FAULTS} more`}. The rest is readable.{' '}
          <RetryButton manual={ref} />
        </p>
      )}
      {children}
    </aside>
  );
}
