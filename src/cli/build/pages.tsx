import type { ReactNode } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { pageFragment } from '../../address/page-name.ts';
import { encodePart } from '../../address/percent.ts';
import { formatAddress } from '../../address/site-address.ts';
import type { Manual, Navigation } from '../../document/manual.ts';
import type { NodeSource } from '../../document/context.ts';
import type { NodeTree } from '../../document/tree.ts';
import { plainText } from '../../document/walk.ts';
import type { InfoNode } from '../../format/node-table.ts';
import type { Target } from '../../format/names.ts';
import { directoryOf } from '../../library/directory.ts';
import type { ManualList } from '../../library/manual-list.ts';
import { DirectoryListing } from '../../render/directory-listing.tsx';
import {
  documentTitle,
  Header,
  NumberedTitle,
  Pager,
  SITE_TITLE,
  TopNavigation,
} from '../../render/frame.tsx';
import { NodeContent } from '../../render/node-content.tsx';
import type { Destination } from '../../render/options.ts';
import { escapeHtml, fillShell } from '../shell.ts';
import type { SiteManual } from './site-manual.ts';

export interface Site {
  template: string;
  list: ManualList;
  manuals: Map<string, SiteManual>;
  /** The site's public address, with a last slash. */
  url?: string;
}

interface TypesetNode {
  node: InfoNode;
  source: NodeSource;
  tree: NodeTree;
  navigation: Navigation;
}

/** A page lists this many of its neighbours on either side, where the app will put the contents. */
const NEIGHBOURS = 12;
const DESCRIPTION_LENGTH = 160;

/** Links name `index.html` itself, so that they work from `file://` too. */
function linkFrom(root: string, site: Site, manual: string, { node, line }: Target): Destination {
  const address = site.list.destinationOf({ manual, node, line });
  if (typeof address === 'string') return { href: address, isExternal: true };
  const page = address.via === 'path' ? site.manuals.get(address.manual)?.plan?.hrefOf(address) : undefined;
  if (page) return { href: `${root}${encodePart(address.manual)}/${page}` };
  const appAddress = formatAddress(address);
  return {
    href:
      root + (address.via === 'path' ? appAddress.replace('/', '/index.html') : `index.html${appAddress}`),
  };
}

export function canonicalUrl(site: Site, path: string): string | undefined {
  return site.url && site.url + path.replace(/(^|\/)index\.html$/, '$1');
}

function page(
  site: Site,
  root: string,
  path: string,
  title: string,
  body: ReactNode,
  description?: string,
): string {
  const canonical = canonicalUrl(site, path);
  const head = [
    canonical && `<link rel="canonical" href="${escapeHtml(canonical)}">`,
    description && `<meta name="description" content="${escapeHtml(description)}">`,
  ];
  return fillShell(site.template, {
    root,
    title,
    head: head.filter(Boolean).join(''),
    body: renderToStaticMarkup(body),
  });
}

/** With `isAtRoot`, it is the front page of a site that has only this manual. */
export function nodePage(
  site: Site,
  siteManual: SiteManual,
  { node, source, tree, navigation }: TypesetNode,
  isAtRoot = false,
): string {
  const { manual, hosted } = siteManual;
  const plan = siteManual.plan!;
  const root = isAtRoot ? './' : '../';
  const folder = `${encodePart(hosted.name)}/`;
  const linkTo = (target: Target): Destination => {
    const own = target.manual === undefined ? plan.hrefOf(target) : undefined;
    return own
      ? { href: isAtRoot ? folder + own : own }
      : linkFrom(root, site, target.manual ?? hosted.name, target);
  };
  const images = new Map(
    [...siteManual.images].map(([src, image]) => [
      src,
      image.url.startsWith('data:') ? image : { ...image, url: root + hosted.folder + image.url },
    ]),
  );
  const title = node === manual.top ? manual.title : manual.titleOf(node);
  const body = (
    <div id="static" data-manual={hosted.name} data-node={node.name} data-file={plan.fileOf(node)}>
      <Header
        site={siteLink(site, root)}
        manual={{ title: manual.title, href: linkTo({ node: manual.top.name }).href }}
      />
      <div className="layout">
        <Neighbours manual={manual} node={node} linkTo={linkTo} />
        <div className="page">
          <TopNavigation navigation={navigation} linkTo={linkTo} />
          <main id={pageFragment(node.name)} className="content" lang={manual.language}>
            {tree.title === undefined && <h1>{title}</h1>}
            <NodeContent tree={tree} options={{ linkTo, images, ids: plan.idsIn(node, source.anchors) }} />
          </main>
          <Pager navigation={navigation} linkTo={linkTo} />
        </div>
      </div>
    </div>
  );
  const opening = tree.blocks.find((block) => block.type === 'paragraph');
  const description =
    opening && plainText(opening.content).replace(/\s+/g, ' ').slice(0, DESCRIPTION_LENGTH).toWellFormed();
  return page(site, root, folder + plan.fileOf(node), documentTitle(title, manual.title), body, description);
}

function Neighbours({
  manual,
  node,
  linkTo,
}: {
  manual: Manual;
  node: InfoNode;
  linkTo: (target: Target) => Destination;
}): ReactNode {
  const { outline } = manual;
  const family = outline.childrenOf(outline.parentOf(node) ?? node);
  const at = outline.parentOf(node) ? outline.positionOf(node) : 0;
  return (
    <nav className="sidebar contents" aria-label="Contents">
      <ul>
        {family.slice(Math.max(0, at - NEIGHBOURS), at + NEIGHBOURS + 1).map((other) => (
          <li key={other.index}>
            <a href={linkTo({ node: other.name }).href} aria-current={other === node ? 'page' : undefined}>
              <NumberedTitle title={manual.titleOf(other)} />
            </a>
          </li>
        ))}
      </ul>
    </nav>
  );
}

function siteLink({ list, manuals }: Site, root: string): { title: string; href: string } {
  return {
    title: list.contents.catalog.title ?? SITE_TITLE,
    href: `${root}index.html${manuals.size === 1 ? '?info:dir' : ''}`,
  };
}

export function directoryPage(site: Site): string {
  const { title } = site.list.contents.catalog;
  const body = (
    <div id="static">
      <Header site={siteLink(site, './')} />
      <main className="directory">
        <h1>{title ?? 'Manuals'}</h1>
        <div className="app-controls-space" />
        <DirectoryListing
          directory={directoryOf(site.list)}
          linkTo={(entry) => linkFrom('./', site, entry.manual, entry)}
        />
      </main>
    </div>
  );
  return page(site, './', 'index.html', title ?? SITE_TITLE, body);
}

export function redirectPage(href: string): string {
  const address = escapeHtml(href);
  return `<!doctype html><html lang="en"><meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="default-src 'none'; base-uri 'none'"><meta name="robots" content="noindex"><meta http-equiv="refresh" content="0; url=${address}"><title>Redirect</title><p>This is part of <a href="${address}">another page</a>.</p></html>\n`;
}
