import { type ComponentType, type ReactNode, useDeferredValue, useMemo, useState } from 'react';
import { HOME } from '../../address/site-address.ts';
import { directoryOf, filterDirectory, matchesFilter } from '../../library/directory.ts';
import type { ListedManual, ManualList } from '../../library/manual-list.ts';
import { DirectoryListing } from '../../render/directory-listing.tsx';
import { useServices } from '../shared/services.ts';
import { useLinks } from '../shared/use-links.ts';

interface Props {
  list: ManualList;
  /** They stand beside the filter. */
  controls: ReactNode;
  /** They show while nothing is typed. */
  places: ReactNode;
  ImportedList: ComponentType<{ manuals: ListedManual[] }>;
}

export function DirectoryPage({ list, controls, places, ImportedList }: Props): ReactNode {
  const { site } = useServices();
  const linkTo = useLinks(HOME);
  const [typed, setTyped] = useState('');
  const filter = useDeferredValue(typed);
  const whole = useMemo(() => directoryOf(list), [list]);
  const listing = useMemo(() => filterDirectory(whole, filter), [whole, filter]);
  const imported = list.manuals.filter(
    (each) => each.imported && matchesFilter(filter, each.summary.name, each.summary.title),
  );
  const isEmpty = imported.length + listing.sections.length + listing.absent.length === 0;

  return (
    <main className="directory">
      <h1>{list.catalog.title ?? 'Manuals'}</h1>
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
        {controls}
      </div>
      {!filter && places}
      <ImportedList manuals={imported} />
      <DirectoryListing
        directory={listing}
        linkTo={({ listed, manual, node }) =>
          listed ? { href: site.hrefOf({ ...listed.ref, node }) } : linkTo({ manual, node })
        }
      />
      <p role="status" className="description">
        {isEmpty && (filter ? `No manual matches “${filter}”.` : 'There are no manuals here yet.')}
      </p>
    </main>
  );
}
