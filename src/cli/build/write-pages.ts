import { baseName } from '../../address/manual-name.ts';
import type { InfoNode } from '../../format/node-table.ts';
import { pagesFolder } from '../../library/hosted/catalog.ts';
import type { FinishedNode } from '../../library/reader.ts';
import { siteNamer } from '../site/listing.ts';
import { contentsIds, LONGEST_TABLE } from './contents.tsx';
import { forwardPage } from './forward-page.ts';
import { nodePage } from './pages.tsx';
import type { SiteManual } from './site-manual.ts';
import type { Site } from './site.ts';
import type { Staging } from './staging.ts';

/** Writes a node's page, and its copies. Call it for each node in file order. */
export function writeNodePage(
  site: Site,
  siteManual: SiteManual,
  node: InfoNode,
  finished: FinishedNode,
  staging: Staging,
): void {
  const { manual, hosted } = siteManual;
  const plan = site.plans.get(hosted.name)!;
  const isTop = node === manual.top;
  const pageNode = {
    node,
    finished,
    ids: plan.fragments.inNode(node, finished),
    contentsIds: isTop ? contentsIds(manual, plan.fragments, LONGEST_TABLE) : undefined,
  };
  const copy = plan.copies.get(node);
  const files = [plan.fileOf(node), ...(copy && staging.tellsCaseApart ? [copy] : [])];
  // Top's page is the index.html of every folder that leads to the manual.
  const folders = isTop ? entrancesOf(site, siteManual) : [folderOf(siteManual)];
  for (const folder of folders)
    for (const file of files) staging.add(folder + file, nodePage(site, siteManual, pageNode, folder + file));
}

export function writeForwards(site: Site, siteManual: SiteManual, staging: Staging): void {
  const { manual, hosted } = siteManual;
  const plan = site.plans.get(hosted.name)!;
  const forwards = [...plan.forwards].filter(([file]) => staging.tellsCaseApart || !plan.isTwin(file));
  for (const [file, href] of forwards) staging.add(folderOf(siteManual) + file, forwardPage(file, href));

  const former = formerFolderOf(site, siteManual);
  if (former === undefined) return;
  const pages = manual.nodes.filter((node) => node !== manual.top).map((node) => plan.fileOf(node));
  for (const [file, href] of [...pages.map((page) => [page, page]), ...forwards])
    staging.add(former + file, forwardPage(file, `../${pagesFolder(hosted)}${href}`));
}

/** The folders that have an index.html for the manual. */
export function entrancesOf(site: Site, siteManual: SiteManual): string[] {
  const { name, pages } = siteManual.hosted;
  const isFrontPage = pages !== undefined && site.manuals.length === 1;
  return [`${name}/`, formerFolderOf(site, siteManual), isFrontPage ? '' : undefined].filter(
    (folder) => folder !== undefined,
  );
}

function folderOf({ hosted }: SiteManual): string {
  return hosted.pages?.isFlat ? '' : `${hosted.name}/`;
}

/** If `@setfilename` differs from the source's file name, the folder with the file's name gets redirects. */
function formerFolderOf({ catalog }: Site, { hosted }: SiteManual): string | undefined {
  const nameOf = siteNamer();
  for (const { name } of catalog.manuals) nameOf(name);
  const former = baseName(hosted.path);
  const firstToAsk = catalog.manuals.find(
    ({ path }) => baseName(path).toLowerCase() === former.toLowerCase(),
  );
  return firstToAsk === hosted && nameOf(former) === former ? `${former}/` : undefined;
}
