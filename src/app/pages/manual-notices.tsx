import { type ReactNode, useState } from 'react';
import { manualKey } from '../../address/site-address.ts';
import type { Page, PageManual } from '../../library/page.ts';
import { hrefOf } from '../site.ts';
import { reading } from '../storage/places.ts';
import { useStore } from '../store.ts';
import { shelfStore } from '../worker/client.ts';
import { RetryButton } from './retry-button.tsx';

const MOST_FAULTS = 3;

/** What a reader should know about the manual: where it is from, what it lacks, and where they stopped. */
export function ManualNotices({ manual, page }: { manual: PageManual; page?: Page }): ReactNode {
  const { ref, name, faults } = manual;
  const isUnkept = useStore(shelfStore)?.contents.unkept.includes(name) && ref.via !== 'path';
  // Only on the way in. Someone who goes back to Top knows where they were.
  const [firstNode] = useState(page?.node);
  const resume = useStore(reading).resume.find((place) => manualKey(place) === manualKey(ref));
  const offersResume = page && !page.navigation.before && firstNode === page.node && resume;
  if (!(ref.via === 'url' || isUnkept || faults.length > 0 || offersResume)) return null;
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
      {offersResume && (
        <p>
          Continue reading at <a href={hrefOf(resume)}>{resume.title}</a>
        </p>
      )}
    </aside>
  );
}
