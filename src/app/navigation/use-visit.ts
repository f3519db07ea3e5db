import { useCallback, useEffect, useMemo, useRef, useState } from 'react';
import { useLocation, useNavigate } from 'react-router';
import { type Address, manualKey, type Search } from '../../address/site-address.ts';
import { messageOf } from '../../format/errors.ts';
import type { Outcome, PageManual } from '../../library/page.ts';
import { addressOf, hrefOf } from '../site.ts';
import { settings } from '../storage/settings.ts';
import { createStore, useStore } from '../store.ts';
import { ask, progressStore, shelfStore } from '../worker/client.ts';

/** One entry in the browser's history. */
export interface Visit {
  id: string;
  address: Address;
  /** It was reached by reading backwards. */
  startsAtEnd?: boolean;
}

export interface Shown extends Visit {
  outcome: Exclude<Outcome, { type: 'redirect' }>;
}

export type Go = (address: Address, options?: { startsAtEnd?: boolean }) => void;

const attempts = createStore(0);

/** Asks the library for the current address again. */
export function showAgain(): void {
  attempts.set(attempts.get() + 1);
}

export function manualOf({ outcome }: Shown): PageManual | undefined {
  if (outcome.type === 'page') return outcome.page.manual;
  return outcome.type === 'chapter' ? outcome.manual : outcome.type === 'failure' ? outcome.failure.manual : undefined;
}

/** The visit that the browser is at, and ways to another. */
export function useVisit(): { visit: Visit | undefined; go: Go; noteSearch(search?: Search): void } {
  const location = useLocation();
  const navigate = useNavigate();
  const { key, pathname, search, hash } = location;
  const state = location.state as Partial<Visit> | null;
  const id = state?.id ?? key;

  // An address that was typed has no key yet to remember its scroll position by.
  useEffect(() => {
    if (key === 'default') void navigate({ pathname, search, hash }, { replace: true });
  }, [navigate, key, pathname, search, hash]);

  // A search that is noted in the address is no new visit.
  const [visit, setVisit] = useState<Visit>();
  if (key !== 'default' && visit?.id !== id) setVisit({ id, address: addressOf(location), startsAtEnd: state?.startsAtEnd });

  const go = useCallback<Go>(
    (address, options) => {
      const href = hrefOf(address);
      void navigate(href, { state: options, replace: href === hrefOf(addressOf(window.location)) });
    },
    [navigate],
  );
  const noteSearch = useCallback(
    (noted?: Search) => {
      const address = addressOf(window.location);
      if (noted ?? address.search) void navigate(hrefOf({ ...address, search: noted }), { replace: true, state: { id } });
    },
    [navigate, id],
  );
  return useMemo(() => ({ visit, go, noteSearch }), [visit, go, noteSearch]);
}

/** What is on the screen. It stays the previous page until the next is ready. */
export function useShown(visit: Visit | undefined, beforeChange: () => void): Shown | undefined {
  const navigate = useNavigate();
  const { isOriginal } = useStore(settings);
  const attempt = useStore(attempts);
  const shelf = useStore(shelfStore);
  const [shown, setShown] = useState<Shown>();
  const last = useRef<{ request: string; outcome: Outcome }>(undefined);

  useEffect(() => {
    if (!visit) return;
    const { address } = visit;
    const request = JSON.stringify([manualKey(address), address.node, address.chapter, isOriginal, attempt]);
    let isWanted = true;
    const show = (outcome: Outcome): void => {
      if (!isWanted) return;
      progressStore.set(undefined);
      if (outcome.type === 'redirect') return void navigate(hrefOf(outcome.address), { replace: true });
      last.current = outcome.type === 'failure' ? undefined : { request, outcome };
      beforeChange();
      setShown({ ...visit, outcome });
    };
    const answer = last.current?.request === request ? Promise.resolve(last.current.outcome) : ask<Outcome>((library) => library.open(address, isOriginal));
    answer.then(show, (error: unknown) => show({ type: 'failure', failure: { code: 'crash', message: messageOf(error) } }));
    return () => {
      isWanted = false;
    };
    // `navigate` changes with the path, which is no reason to ask again.
    // eslint-disable-next-line react-hooks/exhaustive-deps
  }, [visit, isOriginal, attempt, beforeChange]);

  // A manual that was rebuilt, or has appeared, replaces what is shown.
  const current = shown && shelf?.find(shown.address)?.hosted?.folder;
  const isOutdated = shown !== undefined && shown.id === visit?.id && current !== undefined && current !== manualOf(shown)?.version;
  const outdatedBy = isOutdated && (manualOf(shown) ?? (shown.outcome.type === 'failure' && shown.outcome.failure.code === 'no-manual')) ? current : undefined;
  useEffect(() => {
    if (outdatedBy) showAgain();
  }, [outdatedBy]);

  return shown;
}
