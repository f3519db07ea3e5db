// What a site adds round its manuals. These links are `external`, so that the app leaves them to the browser.
import type { ReactNode } from 'react';
import { TOP } from '../address/info-uri.ts';
import { encodePart } from '../address/percent.ts';
import { formatAddress } from '../address/site-address.ts';
import {
  canonicalPageOf,
  type Catalog,
  type HostedManual,
  LICENCES_PATH,
  NOTICE_FILE,
  type SiteVersion,
} from '../library/hosted/catalog.ts';

/** Where on a site a page is. */
export interface SiteContext {
  catalog: Catalog;
  /** How the page reaches the site's root, such as `../` or `/docs/`. */
  root: string;
  /** Absent in the directory and in an imported manual. */
  manual?: HostedManual;
  /** The node's own name, not an anchor's. */
  node?: string;
}

function hrefFrom(root: string, url: string): string {
  return /^([a-z][\w+.-]*:|\/)/i.test(url) ? url : root + url;
}

export function SiteLinks({ context, label }: { context: SiteContext; label: string }): ReactNode {
  const { catalog, root } = context;
  if (!catalog.links?.length) return null;
  return (
    <nav className="site-links" aria-label={label}>
      {catalog.links.map((link, index) => (
        <a key={index} href={hrefFrom(root, link.url)} rel="external">
          {link.label}
        </a>
      ))}
    </nav>
  );
}

/** A page's address, which texi2any's output has too. Only a site built without pages links by the app's. */
function sameNodeIn(version: SiteVersion, { catalog, manual, node = TOP }: SiteContext): string {
  if (!manual) return '';
  const { flat: isFlat = manual.pages?.isFlat, manual: name = manual.name } = version;
  if (catalog.built && !manual.pages && !isFlat) return formatAddress({ via: 'path', manual: name, node });
  return canonicalPageOf({ ...manual, name, pages: { ...manual.pages, isFlat } }, node)!;
}

export function VersionSwitcher({ context }: { context: SiteContext }): ReactNode {
  const { catalog, root, manual } = context;
  const { versions } = catalog;
  if (!versions?.length) return null;
  const current = catalog.version ?? versions.find((each) => manual && each.manual === manual.name)?.label;
  return (
    <details className="versions">
      <summary title="Other versions">{current ?? 'Versions'}</summary>
      <ul>
        {versions.map((version, index) => (
          <li key={index}>
            <a
              href={hrefFrom(root, version.url) + sameNodeIn(version, context)}
              rel="external"
              aria-current={version.label === current || undefined}
            >
              {version.label}
            </a>
          </li>
        ))}
      </ul>
    </details>
  );
}

/** It goes last in `.page`, or after the directory. On a narrow screen it also holds the header's links. */
export function Footer({ context }: { context: SiteContext }): ReactNode {
  const { catalog, root, manual } = context;
  return (
    <footer className="footer">
      <SiteLinks context={context} label="Project links" />
      {catalog.footer && <FooterText text={catalog.footer} />}
      {manual?.hasNotice && (
        <a href={`${root}${encodePart(manual.name)}/${NOTICE_FILE}`} rel="external license">
          Copying notice
        </a>
      )}
      <a href={root + LICENCES_PATH} rel="external">
        Software licences
      </a>
    </footer>
  );
}

const ADDRESS = /(https?:\/\/[^\s<>"]*[^\s<>".,;:!?)]|[\w.+-]+@[\w-]+(?:\.[\w-]+)+)/;

/** The configured text, in which web and mail addresses are links. */
export function FooterText({ text }: { text: string }): ReactNode {
  const link = (address: string, key: number): ReactNode => (
    <a key={key} href={address.includes('://') ? address : `mailto:${address}`} rel="external">
      {address}
    </a>
  );
  return <p>{text.split(ADDRESS).map((part, index) => (index % 2 ? link(part, index) : part))}</p>;
}

/** What `serve` has to tell the manual's author. It goes above the content. */
export function ServerMessages({ context: { catalog, manual } }: { context: SiteContext }): ReactNode {
  const messages = [...(catalog.messages ?? []), ...(manual?.messages ?? [])];
  if (messages.length === 0) return null;
  return (
    <details className="server-messages" open={messages.some((text) => !text.includes(' warning: '))}>
      <summary>{messages.length === 1 ? '1 problem' : `${messages.length} problems`} in the source</summary>
      <pre tabIndex={0}>{messages.join('\n')}</pre>
    </details>
  );
}
