import { type ReactNode, useEffect, useEffectEvent, useMemo, useState } from 'react';
import { type Address, GUIDE, HOME } from '../../address/site-address.ts';
import { directoryOf, entryOfManual, filterEntries, type ListedEntry } from '../../library/directory.ts';
import type { ManualList } from '../../library/manual-list.ts';
import type { ManualHit } from '../../library/search.ts';
import { DirectoryHead, DirectoryListing, EntryList } from '../../render/directory-listing.tsx';
import type { Destination } from '../../render/options.ts';
import { addressOfHit, whereOf } from '../shared/onward.ts';
import { useServices } from '../shared/services.ts';
import { destinationOf } from '../shared/use-links.ts';
import { useSearch } from '../shared/use-search.ts';
import { useGo } from '../shared/visit.ts';

interface Props {
  list: ManualList;
  /** Shown beside the filter. */
  controls: ReactNode;
  /** The reader's own places and manuals. */
  children: ReactNode;
  /** Shown after the site's manuals. */
  last: ReactNode;
}

/** A directory entry, or a search hit converted to one. */
type Match = ListedEntry & { address?: Address };

const MOST_HITS = 12;

export function DirectoryPage({ list, controls, children, last }: Props): ReactNode {
  const { site } = useServices();
  const go = useGo();
  const [filter, setFilter] = useState('');
  const [isEntered, setIsEntered] = useState(false);
  const directory = useMemo(() => directoryOf(list), [list]);
  const imported = list.manuals.filter((listed) => listed.imported).map(entryOfManual);
  const all = [
    ...imported,
    ...directory.manuals,
    ...directory.sections.flatMap(({ entries }) => entries),
    ...directory.absent,
  ];
  const query = filter.trim() && filter;
  const { results, isCurrent, isRunning, progress } = useSearch(
    query ? { query, kind: 'all', everywhere: true, limit: MOST_HITS, withoutExcerpts: true } : undefined,
  );
  const inDirectory = query ? filterEntries(all, query) : [];
  // Search hits arrive later, so they go below the directory's matches and move nothing.
  const hits = (results?.hits ?? []).filter((hit) =>
    inDirectory.every(
      ({ listed, node }) => listed?.summary.name !== hit.manual || node !== hit.node || hit.at,
    ),
  );
  const matches: Match[] | undefined = query
    ? [...inDirectory, ...hits.map((hit) => matchOf(hit, list))]
    : undefined;
  const placeOf = ({ address, listed, manual, node }: Match): Address | string =>
    address ?? (listed ? { ...listed.ref, node } : list.destinationOf({ manual, node }));
  const linkTo = (entry: Match): Destination => destinationOf(placeOf(entry), site);

  const isDue = isEntered && (inDirectory.length > 0 || !isRunning);
  const openFirst = useEffectEvent(() => matches?.[0] && go(placeOf(matches[0])));
  useEffect(() => void (isDue && openFirst()), [isDue]);

  return (
    <main className="directory">
      <DirectoryHead title={list.catalog.title}>
        {list.find(GUIDE) && <a href={site.hrefOf(GUIDE)}>User guide</a>}
      </DirectoryHead>
      <div className="app-controls">
        <form
          onSubmit={(event) => {
            event.preventDefault();
            setIsEntered(true);
          }}
        >
          <input
            id="filter"
            type="search"
            aria-label="Find a manual, a command or a name"
            placeholder="Find a manual, a command or a name"
            autoComplete="off"
            data-entered={(isEntered && !isDue) || undefined}
            value={filter}
            onChange={(event) => {
              setFilter(event.target.value);
              setIsEntered(false);
            }}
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
          {last}
        </>
      )}
      <p role="status" className="description">
        {isRunning &&
          !hits.length &&
          `Searching the manuals… ${progress ? `${Math.round(100 * progress)}%` : ''}`}
        {!isRunning && matches?.length === 0 && (results?.problems[0] ?? `Nothing matches “${filter}”.`)}
        {isCurrent && results?.correction && `The manuals were searched for “${results.correction}”. `}
        {query && hits.length > 0 && (
          <a href={site.hrefOf({ ...HOME, search: { query, kind: 'all', everywhere: true } })}>
            All results, with excerpts
          </a>
        )}
        {!matches && all.length === 0 && 'There are no manuals here yet.'}
      </p>
    </main>
  );
}

function matchOf(hit: ManualHit, list: ManualList): Match {
  const { label, manual, node, category, ref } = hit;
  const description = [category, whereOf(hit, true)].filter(Boolean).join(' · ');
  return {
    section: '',
    label,
    manual,
    node,
    description,
    listed: list.find(ref),
    address: addressOfHit(hit),
  };
}
