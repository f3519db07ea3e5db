import { createContext, use, useCallback } from 'react';
import { useNavigate } from 'react-router';
import { WHOLE_MANUAL } from '../../address/info-uri.ts';
import { nodeOfPageName } from '../../address/page-name.ts';
import { type Address, manualKey } from '../../address/site-address.ts';
import type { Page } from '../../library/page.ts';
import type { Position } from './positions.ts';
import { useServices } from './services.ts';

/** One entry in the browser's history, with its page. It stays on the screen until the next has loaded. */
export interface Visit {
  id: string;
  address: Address;
  page: Page;
  isOriginal: boolean;
  /** The scroll position to restore, after Back, Forward or a reload. */
  position?: Position;
  /** Opens scrolled to the end, as after Backspace. */
  startsAtEnd?: boolean;
}

/** What the app keeps in an entry of the history. */
export interface VisitState {
  /** The visit's id. Unlike the router's key, it survives `replaceState`. */
  id?: string;
  startsAtEnd?: boolean;
  /** The entry was added for an open panel, so that Back closes that. */
  isPanel?: boolean;
}

export const VisitContext = createContext<Visit | undefined>(undefined);

export function useVisit(): Visit {
  return use(VisitContext)!;
}

export type Go = (destination: Address | string, options?: GoOptions) => void;

interface GoOptions {
  startsAtEnd?: boolean;
  replace?: boolean;
  /** From a page of many nodes, go to a single one. */
  leavesView?: boolean;
}

/** Gives a function that starts a visit, or leaves for a URL on the web. */
export function useGo(): Go {
  const { site } = useServices();
  const visit = useVisit();
  const navigate = useNavigate();
  return (destination, { startsAtEnd, replace, leavesView } = {}) => {
    if (typeof destination === 'string') return location.assign(destination);
    const href = site.hrefOf(leavesView ? destination : inSameView(destination, visit));
    const here = site.addressOf(location);
    // A panel's history entry is replaced, unless it holds a search for Back to return to.
    const isAgain = href === site.hrefOf(here) || (stateOfEntry()?.isPanel && !here.search);
    void navigate(href, { state: { startsAtEnd }, replace: replace ?? isAgain });
  };
}

/** The state as it is now, which may be newer than the last render. react-router keeps it under `usr`. */
function stateOfEntry(): VisitState | undefined {
  return (history.state as { usr?: VisitState } | null)?.usr;
}

/** In the chapter or whole-manual view, keeps links within the manual in that view. */
export function inSameView(destination: Address, { page, address }: Visit): Address {
  if (
    page.type !== 'chapter' ||
    isNode(address) ||
    !isNode(destination) ||
    manualKey(destination) !== manualKey(address)
  )
    return destination;
  const { node, holder, chapter } = address;
  const to = destination.id === undefined ? destination.node : nodeOfPageName(destination.id);
  return { ...destination, node, holder, chapter, to, id: undefined };
}

export function isNode({ node, chapter }: Address): boolean {
  return !chapter && node !== WHOLE_MANUAL;
}

/** Gives a function that changes a visit's address, without loading anything or starting another. */
export function useReplaceAddress(): (visit: Visit, address: Address) => Promise<void> {
  const { site } = useServices();
  const navigate = useNavigate();
  return useCallback(
    async ({ id }, address) =>
      navigate(site.hrefOf(address), { replace: true, state: { id, isPanel: stateOfEntry()?.isPanel } }),
    [site, navigate],
  );
}
