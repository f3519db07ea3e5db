import type { ReactNode } from 'react';
import { useManualList, useServices } from '../shared/services.ts';
import { useStore } from '../shared/store.ts';
import type { Place } from '../shared/storage.ts';

const PLACES_IN_DIRECTORY = 5;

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

/** The few places that the directory offers. */
export function RecentPlaces(): ReactNode {
  const { storage } = useServices();
  const list = useManualList();
  const resume = useStore(storage.reading).resume.filter((place) => list.find(place));
  const bookmarks = useStore(storage.bookmarks);
  return (
    <>
      <PlaceList title="Continue reading" places={resume.slice(0, PLACES_IN_DIRECTORY)} />
      <PlaceList title="Bookmarks" places={bookmarks.slice(0, PLACES_IN_DIRECTORY)} />
    </>
  );
}
