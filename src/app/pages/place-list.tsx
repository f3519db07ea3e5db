import type { ReactNode } from 'react';
import { hrefOf } from '../site.ts';
import type { Place } from '../storage/places.ts';

export function PlaceList({
  title,
  places,
  onRemove,
}: {
  title: string;
  places: Place[];
  onRemove?: (place: Place) => void;
}): ReactNode {
  if (places.length === 0) return null;
  return (
    <section className="listing">
      <h2>{title}</h2>
      <ul className="entries">
        {places.map((place) => (
          <li key={hrefOf(place)}>
            <a href={hrefOf(place)}>{place.title}</a> <span className="description">{place.manualTitle}</span>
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
