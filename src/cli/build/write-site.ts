import { imageDimensionsFromData } from 'image-dimensions';
import { posix } from 'node:path';
import type { WebHome } from '../../address/web-home.ts';
import type { DirEntry } from '../../format/dir.ts';
import {
  type Catalog,
  canonicalPageOf,
  CATALOG_FORMAT,
  CATALOG_PATH,
  DATA_FOLDER,
  pagesFolder,
  SERVICE_WORKER_PATH,
  SHELL_PATH,
  SITE_INDEX_FOLDER,
} from '../../library/hosted/catalog.ts';
import { ManualList } from '../../library/manual-list.ts';
import { siteTitleOf } from '../../render/frame.tsx';
import { listAppFiles, MANIFEST_PATH, readAppFile } from '../app-files.ts';
import type { BrandedApp } from '../site/branding.ts';
import { fillShell, shortHash } from '../site/shell.ts';
import { PagePlan, TOP_FILE } from './page-plan.ts';
import { directoryPage } from './pages.tsx';
import type { SiteManual } from './site-manual.ts';
import type { Site } from './site.ts';
import { sitemapFiles } from './sitemap.ts';
import type { Staging } from './staging.ts';
import type { Tally } from './tally.ts';
import { startThreads } from './threads.ts';
import { writeManual } from './write-manual.ts';

interface Layout {
  url?: string;
  pages: boolean;
  flat?: boolean;
  dir: DirEntry[];
  /** The URLs of other manuals: all known ones, and the names of those that the user configured. */
  homes: [string, WebHome][];
  givenHomes: Set<string>;
}

export function planSite(
  app: BrandedApp,
  given: SiteManual[],
  { url, pages, flat, dir, homes, givenHomes }: Layout,
): Site {
  if (pages && flat && given.length > 1)
    throw new Error(`--flat is for one manual, and there are ${given.length}`);
  const plans = new Map(
    pages ? given.map(({ hosted, manual }) => [hosted.name, new PagePlan(manual, flat)]) : [],
  );
  const manuals = given.map((each) => ({
    ...each,
    hosted: { ...each.hosted, pages: plans.get(each.hosted.name)?.pages },
  }));
  const appFiles = [...listAppFiles().filter((path) => path !== SERVICE_WORKER_PATH), ...app.files.keys()];
  const catalog: Catalog = {
    format: CATALOG_FORMAT,
    app: app.version,
    url,
    ...app.branding,
    manuals: manuals.map(({ hosted }) => hosted),
    dir,
    homes,
    // `writeSite` fills in the version.
    built: { version: '', appFiles },
  };
  return { app, catalog, list: new ManualList({ catalog, imported: [] }), manuals, plans, givenHomes };
}

/** Gives the number of pages. */
export async function writeSite(site: Site, staging: Staging, tally: Tally): Promise<number> {
  const { app, catalog, manuals } = site;
  for (const path of listAppFiles())
    staging.add(path, path === MANIFEST_PATH ? manifestOf(site) : readAppFile(path));
  for (const [path, bytes] of app.files) staging.add(path, bytes);
  staging.add(SHELL_PATH, app.template);
  // GitHub Pages would otherwise leave out every name that starts with an underscore.
  staging.addUnlessOwned('.nojekyll', '');

  for (const { hosted } of staging.tellsCaseApart ? manuals : []) {
    const copies = site.plans.get(hosted.name)?.copies;
    if (copies?.size) hosted.pages!.copied = Array.from(copies.keys(), ({ name }) => name);
  }
  const threads = startThreads(manuals);
  for (const each of manuals) each.hosted.manifest = await writeManual(site, each, staging, tally, threads);
  const { head, files } = await threads.nextIndex();
  catalog.searchIndex = head;
  for (const [name, bytes] of files) staging.add(SITE_INDEX_FOLDER + name, bytes);
  // Only the URLs in use are kept, since Texinfo's whole htmlxref.cnf would add 20 kB to every first visit.
  const needed = new Set([
    ...site.givenHomes,
    ...tally.otherManuals,
    ...manuals.map(({ hosted }) => hosted.name),
  ]);
  catalog.homes = catalog.homes.filter(([name]) => needed.has(name));
  catalog.built!.version = shortHash(JSON.stringify(catalog));
  staging.add(CATALOG_PATH, JSON.stringify(catalog));
  if (manuals.length > 1 || !manuals[0].hosted.pages) staging.add(TOP_FILE, directoryPage(site));

  const pages = new Set([
    ...(manuals.length > 1 ? [''] : []),
    ...manuals.flatMap(({ manual, hosted }) =>
      manual.nodes.map(({ name }) => canonicalPageOf(hosted, name) ?? pagesFolder(hosted)),
    ),
  ]);
  const { url } = catalog;
  if (url) {
    for (const [path, content] of sitemapFiles(
      url,
      [...pages].map((page) => url + page),
    ))
      staging.add(path, content);
    // 404.html is served at any depth, so it needs the site's absolute path. The app then resolves the address.
    staging.addUnlessOwned('404.html', fillShell(app.template, { root: new URL(url).pathname }));
  }
  return pages.size;
}

/** The web app manifest, with the project's name, colour and icon. */
function manifestOf({ app: { icon, files, accent }, catalog }: Site): string {
  const name = siteTitleOf(catalog);
  const size = icon && imageDimensionsFromData(files.get(icon)!);
  return JSON.stringify({
    ...(JSON.parse(readAppFile(MANIFEST_PATH).toString()) as object),
    name,
    short_name: name,
    ...(accent && { theme_color: accent }),
    ...(icon && {
      icons: [
        { src: posix.relative(DATA_FOLDER, icon), sizes: size ? `${size.width}x${size.height}` : 'any' },
      ],
    }),
  });
}
