import { useEffect } from 'react';
import { canonicalPageOf } from '../../library/hosted/catalog.ts';
import type { Page } from '../../library/page.ts';
import { documentTitle, siteTitleOf } from '../../render/frame.tsx';
import type { SiteContext } from '../../render/site-frame.tsx';
import { ownerOf } from '../../search/place.ts';
import { titleOfFailure } from '../reading/failure-page.tsx';
import { useSiteContext } from './use-site-context.ts';

/** Makes the document's title, language and canonical link follow the page. Gives the title. */
export function useDocumentHead(page: Page): string {
  const context = useSiteContext();
  const title = titleOf(page, siteTitleOf(context.catalog));
  const language = page.manual?.language ?? 'en';
  const canonical = canonicalOf(page, context);
  useEffect(() => void (document.title = title), [title]);
  // Setting the language restyles the whole page, even if it stays the same.
  useEffect(() => {
    if (document.documentElement.lang !== language) document.documentElement.lang = language;
  }, [language]);
  useEffect(() => {
    document.querySelector('link[rel="canonical"]')?.remove();
    if (canonical)
      document.head.append(
        Object.assign(document.createElement('link'), { rel: 'canonical', href: canonical }),
      );
  }, [canonical]);
  return title;
}

function titleOf(page: Page, site: string): string {
  if (page.type === 'directory') return site;
  return page.type === 'failure'
    ? documentTitle(titleOfFailure(page), site)
    : documentTitle(
        page.title,
        page.type === 'node' ? ownerOf(page.navigation.trail) : undefined,
        page.manual.title,
      );
}

function canonicalOf(page: Page, { catalog: { url }, manual }: SiteContext): string | undefined {
  if (page.type === 'directory') return url;
  const file = page.type === 'node' && manual ? canonicalPageOf(manual, page.node) : undefined;
  return url && file !== undefined ? url + file : undefined;
}
