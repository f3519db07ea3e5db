import type { ReactNode } from 'react';
import type { PageManual } from '../../library/page.ts';
import { RetryButton } from './retry-button.tsx';

const MOST_FAULTS = 3;

/** What a reader should know about the manual: what it lacks, and what may be misread. */
export function ManualNotices({ manual, children }: { manual: PageManual; children?: ReactNode }): ReactNode {
  const { ref, faults, doubt } = manual;
  return (
    <aside className="manual-notices" aria-label="About this manual">
      {children}
      {doubt && <p>{doubt}.</p>}
      {faults.length > 0 && (
        <p className="warning">
          {faults.slice(0, MOST_FAULTS).join('; ')}
          {faults.length > MOST_FAULTS && `; and ${faults.length - MOST_FAULTS} more`}. The rest is readable.{' '}
          <RetryButton manual={ref} />
        </p>
      )}
    </aside>
  );
}
