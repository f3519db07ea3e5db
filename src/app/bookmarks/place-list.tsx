import type { ReactNode } from 'react';
import { splitTitle } from '../../document/title-number.ts';
import { useManualList, useServices } from '../shared/services.ts';
import { useStore } from '../shared/store.ts';
import type { Place } from '../shared/storage.ts';

/** Fills one row of the directory's grid. */
const RECENT_MANUALS = 4;

export function PlaceList({
  title,
  places,
  onRemove,
}: {
  title: string;
  places: Place[];
  onRemove?: (place: Place) => void;
}): ReactNode {
  const { site } = useServices();
  if (places.length === 0) return null;
  return (
    <section className="listing">
      <h2>{title}</h2>
      <ul className="entries">
        {places.map((place) => (
          <li key={site.hrefOf(place)}>
            <a href={site.hrefOf(place)}>{place.title}</a>{' '}
            <span className="description">{place.manualTitle}</span>
            {onRemove && (
              <button
                type="button"
                className="quiet"
                aria-label={`Remove ${place.title}`}
                onClick={() => onRemove(place)}
              >
                Remove
              </button>
            )}
          </li>
        ))}
      </ul>
    </section>
  );
}

/** The manuals that were read last, each at its place. */
export function RecentManuals(): ReactNode {
  const { site, storage } = useServices();
  const list = useManualList();
  const resume = useStore(storage.reading).resume.filter((place) => list.find(place));
  if (resume.length === 0) return null;
  return (
    <section className="recent">
      <h2>Continue reading</h2>
      <ul className="manual-grid">
        {resume.slice(0, RECENT_MANUALS).map((place) => (
          <li key={site.hrefOf(place)}>
            <a href={site.hrefOf(place)}>{splitTitle(place.title).text}</a>{' '}
            <span className="description">{place.manualTitle}</span>
          </li>
        ))}
      </ul>
    </section>
  );
}

export function Bookmarks(): ReactNode {
  return <PlaceList title="Bookmarks" places={useStore(useServices().storage.bookmarks)} />;
}
