import type { ReactNode } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { encodePath } from '../../address/percent.ts';
import { formatAddress } from '../../address/site-address.ts';
import type { Target } from '../../format/names.ts';
import type { InfoNode } from '../../format/node-table.ts';
import { directoryOf } from '../../library/directory.ts';
import { canonicalPageOf, pagesFolder } from '../../library/hosted/catalog.ts';
import { factsOf, type FinishedNode } from '../../library/reader.ts';
import { DirectoryHead, DirectoryListing } from '../../render/directory-listing.tsx';
import {
  documentTitle,
  Header,
  ManualNotices,
  Pager,
  siteTitleOf,
  TopNavigation,
} from '../../render/frame.tsx';
import type { Destination } from '../../render/options.ts';
import { Footer, type SiteContext } from '../../render/site-frame.tsx';
import { licensed } from '../site/script-licence.ts';
import { escapeHtml, fillShell } from '../site/shell.ts';
import { ContentsTree, Sidebar } from './contents.tsx';
import { descriptionOf } from './description.ts';
import { ownerOf } from '../../search/place.ts';
import { NodeBody, titleOfNode } from './node-body.tsx';
import { TOP_FILE } from './page-plan.ts';
import { FORWARD_TO_PAGE, REVEAL_IN_SIDEBAR } from './page-scripts.ts';
import { imagesOf, type SiteManual } from './site-manual.ts';
import type { Site } from './site.ts';

const [FORWARD, REVEAL] = [FORWARD_TO_PAGE, REVEAL_IN_SIDEBAR].map(licensed);

/** A node with the ids that its page holds. */
export interface PageNode {
  node: InfoNode;
  finished: FinishedNode;
  ids: Map<number, string[]>;
  /** Top's page has the table of contents. */
  contentsIds?: Map<InfoNode, string>;
}

/** Links name `index.html` itself, so that they work from `file://` too. */
function linkFrom(root: string, site: Site, manual: string, { node, line }: Target): Destination {
  const address = site.list.destinationOf({ manual, node, line });
  if (typeof address === 'string') return { href: address, isExternal: true };
  const hosted = address.via === 'path' ? site.list.find(address)?.hosted : undefined;
  const page = hosted && site.plans.get(hosted.name)?.hrefOf(address);
  if (page) return { href: root + pagesFolder(hosted) + page };
  const appAddress = formatAddress(address);
  return { href: root + (hosted ? appAddress.replace('/', `/${TOP_FILE}`) : TOP_FILE + appAddress) };
}

/** What search engines and link previews read. */
function headOf({ catalog }: Site, path: string, title: string, description?: string): string {
  const { url, logo } = catalog;
  const openGraph = {
    type: 'website',
    site_name: siteTitleOf(catalog),
    title,
    description,
    url: url && url + path,
    // Previews take only these formats, by an absolute address.
    image: url && logo && /\.(png|jpe?g|gif|webp)$/.test(logo) ? url + logo : undefined,
  };
  return [
    url && `<link rel="canonical" href="${escapeHtml(url + path)}">`,
    description && `<meta name="description" content="${escapeHtml(description)}">`,
    ...Object.entries(openGraph).map(
      ([name, value]) => value && `<meta property="og:${name}" content="${escapeHtml(value)}">`,
    ),
  ].join('');
}

/** Renders a node's page for `path`, which is the node's own file or a copy. */
export function nodePage(site: Site, siteManual: SiteManual, pageNode: PageNode, path: string): string {
  const { manual, hosted, input } = siteManual;
  const { node, finished, ids, contentsIds } = pageNode;
  const { tree, navigation } = finished;
  const plan = site.plans.get(hosted.name)!;
  const root = path.includes('/') ? '../' : './';
  const file = path.slice(path.indexOf('/') + 1);
  // Top's links go via the site's root, since some hosts serve `gawk/index.html` as `/gawk`.
  const toPages = file === TOP_FILE ? root + pagesFolder(hosted) : '';
  const linkTo = (target: Target): Destination => {
    const own = target.manual === undefined ? plan.hrefOf(target) : undefined;
    return own ? { href: toPages + own } : linkFrom(root, site, target.manual ?? hosted.name, target);
  };
  const hrefOf = (other: InfoNode): string => toPages + plan.fileOf(other);
  const context: SiteContext = {
    catalog: site.catalog,
    root,
    manual: hosted,
    node: node.name,
  };
  const language = hosted.language ?? manual.language;
  const images = imagesOf(siteManual, tree, root + encodePath(hosted.folder));
  const options = { linkTo, targetOfUrl: (url: string) => site.list.targetOfUrl(url), ids, images };
  const body = (
    <div id="static" lang="en" data-manual={hosted.name} data-node={node.name}>
      <Header
        home={root + TOP_FILE}
        manual={{ title: hosted.title, href: hrefOf(manual.top) }}
        context={context}
        before={<span className="icon-button opens-contents app-space" />}
        after={site.manuals.length > 1 && <span className="icon-button opens-manuals app-space" />}
      />
      <div className="layout">
        <Sidebar manual={manual} node={node} hrefOf={hrefOf} language={language} />
        <script>{REVEAL}</script>
        <div className="page">
          <ManualNotices facts={factsOf(manual)} />
          <TopNavigation navigation={navigation} linkTo={linkTo} />
          <main id={plan.fragments.ofName(node.name)} className="content" lang={language}>
            <NodeBody siteManual={siteManual} finished={finished} options={options} />
          </main>
          <div className="page-side app-space" />
          <Pager navigation={navigation} linkTo={linkTo} />
          {contentsIds && contentsIds.size > 0 && (
            <nav id="SEC_Contents" className="contents table-of-contents" aria-label="Table of contents">
              <h2>Table of contents</h2>
              <div lang={language}>
                <ContentsTree manual={manual} hrefOf={hrefOf} ids={contentsIds} />
              </div>
            </nav>
          )}
          <Footer context={context} />
        </div>
      </div>
    </div>
  );
  const declared = input.texinfo?.description;
  const isTop = node === manual.top;
  const forwarder = `<script data-pages="${escapeHtml(toPages)}">${FORWARD}</script>`;
  const description = isTop ? (declared ?? descriptionOf(tree)) : (descriptionOf(tree) ?? declared);
  const title = titleOfNode(siteManual, finished);
  return fillShell(site.app.template, {
    root,
    file,
    language,
    title: documentTitle(title, ownerOf(finished.navigation.trail), hosted.title),
    head: headOf(site, canonicalPageOf(hosted, node.name)!, title, description) + (isTop ? forwarder : ''),
    scripts: [REVEAL, ...(isTop ? [FORWARD] : [])],
    body: renderToStaticMarkup(body),
  });
}

export function directoryPage(site: Site): string {
  const { catalog } = site;
  const root = './';
  const context: SiteContext = { catalog, root };
  const body: ReactNode = (
    <div id="static">
      <Header home={root + TOP_FILE} context={context} />
      <main className="directory">
        <DirectoryHead title={catalog.title} />
        <div className="app-controls app-space" />
        <div className="recent app-space" />
        <DirectoryListing
          directory={directoryOf(site.list)}
          linkTo={(entry) => linkFrom(root, site, entry.manual, entry)}
        />
      </main>
      <Footer context={context} />
    </div>
  );
  return fillShell(site.app.template, {
    root,
    head: headOf(site, '', siteTitleOf(catalog)),
    body: renderToStaticMarkup(body),
  });
}
