import type { Address, ManualRef } from '../../address/site-address.ts';
import type { Target } from '../../format/names.ts';
import type { Destination } from '../../render/options.ts';
import { hrefOf } from '../site.ts';
import { shelfStore } from '../worker/client.ts';

/** Where a target in a manual leads: an address here, or a URL on the web. */
export function resolveTarget({ manual, node, line }: Target, from: ManualRef): Address | string {
  if (manual === undefined) return { via: from.via, manual: from.manual, node, line };
  return (
    shelfStore.get()?.destinationOf({ manual, node, line }, from.via) ?? { via: 'uri', manual, node, line }
  );
}

export function linkerFor(from: ManualRef): (target: Target) => Destination {
  return (target) => {
    const destination = resolveTarget(target, from);
    return typeof destination === 'string'
      ? { href: destination, isExternal: true }
      : { href: hrefOf(destination) };
  };
}
