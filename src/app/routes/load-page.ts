import { type LoaderFunctionArgs, redirect, replace } from 'react-router';
import { TOP } from '../../address/info-uri.ts';
import { type Address, formatAddress, parseAddress } from '../../address/site-address.ts';
import type { Page } from '../../library/page.ts';
import type { Services } from '../shared/services.ts';
import { isStaticPageShown } from './static-page.ts';

/** A page, and what it was loaded for. */
export interface LoadedPage {
  page: Page;
  address: Address;
  isOriginal: boolean;
  revision: number;
  /** Names the visit if the router does not, as with an address that was typed. */
  id: string;
}

export async function loadPage(
  { site, library, storage }: Services,
  { request, url }: LoaderFunctionArgs,
): Promise<LoadedPage | Response> {
  // `request` lacks the fragment, and `url` rewrites the query, which need not be a form's.
  const asked = site.addressOf(new URL(url.hash, request.url));
  const { isOriginal } = storage.settings.get();
  const revision = library.revision.get();
  const page = await library.pageAt(asked, isOriginal);
  library.progress.set(undefined);
  // The error boundary leaves the pre-rendered page in place, which is of more use than a message.
  if (page.type === 'failure' && isStaticPageShown()) throw new Error(page.message);
  // As in any HTML file, a fragment that names nothing is no error.
  const isLostFragment =
    page.type === 'failure' && page.code === 'no-node' && url.pathname.endsWith('/index.html');

  // Read back as the next load would read it, so that no address can lead to itself.
  const proper = formatAddress(
    parseAddress(formatAddress({ ...asked, ...page.correction, ...(isLostFragment && { node: TOP }) })),
  );
  if (proper === formatAddress(asked))
    return { page, address: asked, isOriginal, revision, id: String(Math.random()) };
  const isInHistory = formatAddress(site.addressOf(location)) === formatAddress(asked);
  return (isInHistory ? replace : redirect)(`/${proper}`);
}
