import { type ReactNode, useMemo, useState } from 'react';
import type { Address } from '../../address/site-address.ts';
import { directoryOf, entryOfManual, filterEntries, type ListedEntry } from '../../library/directory.ts';
import type { ManualList } from '../../library/manual-list.ts';
import { DirectoryListing, EntryList } from '../../render/directory-listing.tsx';
import type { Destination } from '../../render/options.ts';
import { useServices } from '../shared/services.ts';
import { destinationOf } from '../shared/use-links.ts';
import { useGo } from '../shared/visit.ts';

interface Props {
  list: ManualList;
  /** They stand beside the filter. */
  controls: ReactNode;
  /** The reader's own places and manuals. */
  children: ReactNode;
}

export function DirectoryPage({ list, controls, children }: Props): ReactNode {
  const { site } = useServices();
  const go = useGo();
  const [filter, setFilter] = useState('');
  const directory = useMemo(() => directoryOf(list), [list]);
  const imported = list.manuals.filter((listed) => listed.imported).map(entryOfManual);
  const all = [
    ...imported,
    ...directory.manuals,
    ...directory.sections.flatMap(({ entries }) => entries),
    ...directory.absent,
  ];
  const matches = filter.trim() ? filterEntries(all, filter) : undefined;
  const placeOf = ({ listed, manual, node }: ListedEntry): Address | string =>
    listed ? { ...listed.ref, node } : list.destinationOf({ manual, node });
  const linkTo = (entry: ListedEntry): Destination => destinationOf(placeOf(entry), site);
  const openFirst = ([first]: ListedEntry[] = []): void => first && go(placeOf(first));

  return (
    <main className="directory">
      <h1>{list.catalog.title ?? 'Manuals'}</h1>
      <div className="app-controls">
        <form
          onSubmit={(event) => {
            event.preventDefault();
            openFirst(matches);
          }}
        >
          <input
            id="filter"
            type="search"
            aria-label="Find a manual or a command"
            placeholder="Find a manual or a command"
            autoComplete="off"
            value={filter}
            onChange={(event) => setFilter(event.target.value)}
          />
        </form>
        {controls}
      </div>
      {matches ? (
        <div className="listing matches">
          <EntryList entries={matches} linkTo={linkTo} />
        </div>
      ) : (
        <>
          {children}
          <DirectoryListing directory={directory} linkTo={linkTo} />
        </>
      )}
      <p role="status" className="description">
        {matches?.length === 0 && `No manual matches “${filter}”.`}
        {!matches && all.length === 0 && 'There are no manuals here yet.'}
      </p>
    </main>
  );
}
