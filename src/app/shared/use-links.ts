import type { Address } from '../../address/site-address.ts';
import type { Target } from '../../format/names.ts';
import type { ManualList } from '../../library/manual-list.ts';
import type { PageOf } from '../../library/page.ts';
import type { Destination } from '../../render/options.ts';
import { useManualList, useServices } from './services.ts';
import type { Site } from './site.ts';

type NodePage = Pick<PageOf<'node'>, 'manual' | 'holders'>;

/** Resolves a link's target to an address on this site, or to an external URL. */
export function resolveTarget(
  { manual, node, line, at }: Target,
  from: NodePage,
  list: ManualList,
): Address | string {
  const { ref } = from.manual;
  if (manual !== undefined) return list.destinationOf({ manual, node, line }, ref.via);
  return { ...ref, node, line, at, holder: from.holders.get(node) ?? node };
}

export function destinationOf(place: Address | string, site: Site): Destination {
  return typeof place === 'string' ? { href: place, isExternal: true } : { href: site.hrefOf(place) };
}

/** Gives a function that writes the links of a node. */
export function useLinks(page: NodePage): (target: Target) => Destination {
  const { site } = useServices();
  const list = useManualList();
  return (target) => destinationOf(resolveTarget(target, page, list), site);
}

export function isPlainClick(
  event: Pick<MouseEvent, 'button' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey'>,
): boolean {
  return event.button === 0 && !(event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);
}
