import { useMemo } from 'react';
import type { Address, ManualRef } from '../../address/site-address.ts';
import type { Target } from '../../format/names.ts';
import type { ManualList } from '../../library/manual-list.ts';
import type { Destination } from '../../render/options.ts';
import { useManualList, useServices } from './services.ts';

/** Where a target in a manual leads: an address here, or a URL on the web. */
export function resolveTarget(
  { manual, node, line, at }: Target,
  from: ManualRef,
  list: ManualList | undefined,
): Address | string {
  if (manual === undefined) return { via: from.via, manual: from.manual, node, line, at };
  return list?.destinationOf({ manual, node, line }, from.via) ?? { via: 'uri', manual, node, line };
}

/** Gives a function that writes the links of a manual. */
export function useLinks({ via, manual }: ManualRef): (target: Target) => Destination {
  const { site } = useServices();
  const list = useManualList();
  return useMemo(
    () => (target) => {
      const destination = resolveTarget(target, { via, manual }, list);
      return typeof destination === 'string'
        ? { href: destination, isExternal: true }
        : { href: site.hrefOf(destination) };
    },
    [site, list, via, manual],
  );
}

export function isPlainClick(
  event: Pick<MouseEvent, 'button' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey'>,
): boolean {
  return event.button === 0 && !(event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);
}
