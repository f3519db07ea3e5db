import type { ReactNode } from 'react';
import type { PageOf } from '../../library/page.ts';
import { useServices } from '../shared/services.ts';

/** A notice for a link to an entry that the node no longer has. */
export function LostName({ page: { manual, node, lostName } }: { page: PageOf<'node'> }): ReactNode {
  const { site } = useServices();
  if (!lostName) return null;
  const search = { query: lostName, kind: 'all', everywhere: false } as const;
  return (
    <p className="warning" role="status">
      “{lostName}” is not in this node; it may have moved or been renamed.{' '}
      <a href={site.hrefOf({ ...manual.ref, node, search })}>Search for it</a>
    </p>
  );
}
