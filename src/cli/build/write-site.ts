import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { folderOf } from '../../address/manual-name.ts';
import { listFiles } from '../../api/disk-source.ts';
import { CATALOG_PATH, DATA_FOLDER, SHELL_PATH } from '../../library/hosted/catalog.ts';
import { appFolder, GUIDE_PATH } from '../app-files.ts';
import { count, oneLine } from '../report.ts';
import { fillShell } from '../shell.ts';
import { canonicalUrl, directoryPage, type Site } from './pages.tsx';
import { sitemapFiles } from './sitemap.ts';
import type { Staging } from './staging.ts';
import { writeManual } from './write-manual.ts';

const MANIFEST_PATH = `${DATA_FOLDER}/manifest.webmanifest`;
const NODES_PER_STEP = 50;

/** The app's files apart from its page, as paths on the site. */
export async function listAppFiles(): Promise<string[]> {
  return (await listFiles(appFolder())).filter(
    (path) => path !== 'index.html' && !path.startsWith(folderOf(GUIDE_PATH)),
  );
}

/** Gives the number of pages. */
export async function writeSite(site: Site, staging: Staging): Promise<number> {
  const { catalog } = site.list.contents;
  const manuals = [...site.manuals.values()];
  const name = catalog.title ?? (manuals.length === 1 ? manuals[0].hosted.title : undefined);
  for (const path of await listAppFiles()) {
    const content = readFileSync(join(appFolder(), path));
    const isRenamed = path === MANIFEST_PATH && name !== undefined;
    staging.add(
      path,
      isRenamed ? JSON.stringify({ ...JSON.parse(content.toString()), name, short_name: name }) : content,
    );
  }
  staging.add(SHELL_PATH, site.template);
  staging.add(CATALOG_PATH, JSON.stringify(catalog));
  // GitHub Pages would otherwise leave out every name that starts with an underscore.
  staging.addUnlessOwned('.nojekyll', '');

  let pages: string[] = [];
  for (const siteManual of manuals) {
    const { nodes } = siteManual.manual;
    const label = oneLine(siteManual.hosted.name);
    // Pausing lets a signal be handled.
    const showProgress = (done: number): Promise<void> | undefined => {
      if (done % NODES_PER_STEP !== 0) return undefined;
      if (process.stdout.isTTY) process.stdout.write(`${label}: ${done} of ${nodes.length} nodes\r`);
      return setImmediate();
    };
    pages = pages.concat(await writeManual(siteManual, site, staging, showProgress));
    console.log(
      `${process.stdout.isTTY ? '\x1b[K' : ''}${label}: ${count(nodes.length, 'node')}, ${count(siteManual.images.size, 'image')}`,
    );
    await setImmediate();
  }
  if (manuals.length > 1) pages.unshift('');
  if (manuals.length > 1 || !manuals[0].plan) staging.add('index.html', directoryPage(site));

  if (site.url) {
    for (const [path, content] of sitemapFiles(
      site.url,
      pages.map((page) => canonicalUrl(site, page)!),
    ))
      staging.add(path, content);
    // It is served at any depth, so it needs the site's path. The app then finds what the address meant.
    staging.addUnlessOwned('404.html', fillShell(site.template, { root: new URL(site.url).pathname }));
  }
  return pages.length;
}
