import { type ReactNode, useDeferredValue, useMemo, useState } from 'react';
import { TOP } from '../../address/info-uri.ts';
import { HOME } from '../../address/site-address.ts';
import { directoryOf, filterDirectory, type ListedEntry, matchesFilter } from '../../library/directory.ts';
import type { ManualList } from '../../library/manual-list.ts';
import { DirectoryListing } from '../../render/directory-listing.tsx';
import type { Destination } from '../../render/options.ts';
import { linkerFor } from '../navigation/destinations.ts';
import { OpenControls } from '../opening/open-controls.tsx';
import { removeManual } from '../opening/open-files.ts';
import { hrefOf } from '../site.ts';
import { bookmarks, reading } from '../storage/places.ts';
import { useStore } from '../store.ts';
import { PlaceList } from './place-list.tsx';

const MOST_PLACES = 5;

export function DirectoryPage({ list }: { list: ManualList }): ReactNode {
  const [typed, setTyped] = useState('');
  const filter = useDeferredValue(typed);
  const whole = useMemo(() => directoryOf(list), [list]);
  const listing = useMemo(() => filterDirectory(whole, filter), [whole, filter]);
  const own = list.manuals.flatMap(({ ref, own: manual }) =>
    manual && matchesFilter(filter, manual.name, manual.title) ? [{ ...manual, ref }] : [],
  );
  const resume = useStore(reading).resume.filter((place) => list.find(place));
  const marked = useStore(bookmarks);
  const isEmpty = own.length + listing.sections.length + listing.absent.length === 0;

  return (
    <main id="content" className="directory">
      <h1>{list.contents.catalog.title ?? 'Manuals'}</h1>
      <div className="app-controls">
        <input
          id="filter"
          type="search"
          aria-label="Filter the manuals"
          placeholder="Filter the manuals"
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
          onKeyDown={(event) =>
            event.key === 'Enter' && document.querySelector<HTMLElement>('main .entries a')?.click()
          }
        />
        <OpenControls />
      </div>
      {!filter && <PlaceList title="Continue reading" places={resume.slice(0, MOST_PLACES)} />}
      {!filter && <PlaceList title="Bookmarks" places={marked.slice(0, MOST_PLACES)} />}
      {own.length > 0 && (
        <section className="listing">
          <h2>Your manuals</h2>
          <ul className="entries">
            {own.map(({ name, title, url, ref }) => (
              <li key={name}>
                <a href={hrefOf({ ...ref, node: TOP })}>{name}</a>{' '}
                <span className="description">
                  {[
                    title !== name && title,
                    url && `from ${new URL(url).host}`,
                    list.contents.unkept.includes(name) && 'not kept',
                  ]
                    .filter(Boolean)
                    .join(' · ')}
                </span>
                <button
                  type="button"
                  className="quiet"
                  aria-label={`Remove ${name}`}
                  onClick={() => void removeManual(name)}
                >
                  Remove
                </button>
              </li>
            ))}
          </ul>
        </section>
      )}
      <DirectoryListing directory={listing} linkTo={linkTo} />
      <p role="status" className="description">
        {isEmpty && (filter ? `No manual matches “${filter}”.` : 'There are no manuals here yet.')}
      </p>
    </main>
  );
}

function linkTo({ listed, manual, node }: ListedEntry): Destination {
  return listed ? { href: hrefOf({ ...listed.ref, node }) } : linkerFor(HOME)({ manual, node });
}
