import { type ReactNode, useState } from 'react';
import { manualKey } from '../../address/site-address.ts';
import type { PageOf } from '../../library/page.ts';
import { useServices } from '../shared/services.ts';
import { useStore } from '../shared/store.ts';

/** On a manual's front page, offers the node where the reader stopped. */
export function ContinueReading({ page: { manual, node, navigation } }: { page: PageOf<'node'> }): ReactNode {
  const { site, storage } = useServices();
  const place = useStore(storage.reading).resume.find((each) => manualKey(each) === manualKey(manual.ref));
  // Only when the manual is entered at Top, and not on a return there.
  const [firstNode] = useState(node);
  if (!place || navigation.before || node !== firstNode) return null;
  return (
    <p className="continue">
      Continue reading at <a href={site.hrefOf(place)}>{place.title}</a>
    </p>
  );
}
