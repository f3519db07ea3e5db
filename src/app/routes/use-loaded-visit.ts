import { useQuery } from '@tanstack/react-query';
import { useLayoutEffect, useMemo, useState } from 'react';
import { createPath, useLocation, useNavigate } from 'react-router';
import { useManualList, useServices } from '../shared/services.ts';
import { lineOfId, shownStaticPage } from '../shared/static-page.ts';
import { useStore } from '../shared/store.ts';
import type { Visit, VisitState } from '../shared/visit.ts';
import { cachePage, canonical } from '../shared/page-loading.ts';

/** Loads the page for the current URL. Returns the visit to show, and whether a newer one is loading. */
export function useLoadedVisit(): { visit?: Visit; isLeaving: boolean } {
  const services = useServices();
  const { site, library, storage } = services;
  const entry = useLocation();
  const state = entry.state as VisitState | null;
  // The router has no key for an address that was typed.
  const id = useMemo(() => state?.id ?? (entry.key === 'default' ? newId() : entry.key), [entry, state]);
  // The query's key has the manual's version, so a new list must render this again.
  useManualList();
  const asked = site.addressOf(entry);
  const { isOriginal, isByChapter: prefersChapter } = useStore(storage.settings);
  const { data, isFetching } = useQuery(library.pageQuery({ ...asked, prefersChapter }, isOriginal));
  const page = data?.type === 'failure' && isFetching ? undefined : data;
  // The error boundary leaves the pre-rendered page in place, which is of more use than a message.
  if (page?.type === 'failure' && shownStaticPage()?.dataset.node === (asked.holder ?? asked.node))
    throw new Error(page.message);

  const address = page && canonical(asked, page);
  const [visit, setVisit] = useState<Visit>();
  if (address && (visit?.id !== id || visit.page !== page)) {
    const line = address.line ?? lineOfId(address);
    const position = storage.positions.get(id);
    setVisit({
      id,
      address: { ...address, line },
      page,
      isOriginal,
      position,
      startsAtEnd: state?.startsAtEnd,
    });
  }

  const navigate = useNavigate();
  const href = address && site.hrefOf(address);
  // An equivalent query string is left alone, which keeps unknown parameters.
  const isCanonical = href === site.hrefOf(asked) && href.split(/[?#]/)[0] === entry.pathname;
  // A typed URL's history entry is replaced to store the visit's id, which scroll restoration needs.
  const needsReplacing = entry.key === 'default' || (!isCanonical && href !== createPath(entry));
  useLayoutEffect(() => {
    if (href === undefined) return;
    library.progress.set(undefined);
    if (!needsReplacing) return;
    cachePage(services, href, page!);
    void navigate(href, { replace: true, state: { ...state, id } });
  }, [services, library, navigate, href, needsReplacing, page, state, id]);

  return { visit, isLeaving: !page };
}

function newId(): string {
  return String(Math.random());
}
