import { WHOLE_MANUAL } from '../../address/info-uri.ts';
import { type Address, manualKey } from '../../address/site-address.ts';
import { addressOfLink } from '../site.ts';
import { go } from './router.tsx';
import { outcomeAt, shownManual } from './shown.ts';

/** Less than a click takes, and more than a pointer that is only passing. */
const PREPARE_AFTER_MS = 50;

export function isPlainClick(
  event: Pick<MouseEvent, 'button' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey'>,
): boolean {
  return event.button === 0 && !(event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);
}

/** One listener follows every link, so that an index of 25,000 needs no component for each. */
export function followLinks(): void {
  addEventListener('click', (event) => {
    const address = isPlainClick(event) && !event.defaultPrevented ? addressUnder(event) : undefined;
    if (!address) return;
    event.preventDefault();
    go(address);
  });

  let timer: ReturnType<typeof setTimeout> | undefined;
  addEventListener('pointerover', (event) => {
    clearTimeout(timer);
    const address = addressUnder(event);
    const manual = shownManual();
    // Only a single node of the manual at hand: anything else might be a large download.
    if (
      !address ||
      !manual ||
      manualKey(address) !== manualKey(manual.ref) ||
      address.chapter ||
      address.node === WHOLE_MANUAL
    )
      return;
    timer = setTimeout(() => void outcomeAt(address), PREPARE_AFTER_MS);
  });
}

function addressUnder({ target }: Event): Address | undefined {
  const link = (target as Element).closest?.<HTMLAnchorElement>('#app a[href]');
  return link ? addressOfLink(link) : undefined;
}
