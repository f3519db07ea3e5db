import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { isGzip } from '../../format/compression/decompress.ts';
import { MANUAL_FILES } from '../../library/hosted/catalog.ts';
import { noticePage } from '../site/notice-page.tsx';
import { pieceNodeOf } from '../site/piece-node.ts';
import { fillShell } from '../site/shell.ts';
import { TOP_FILE } from './page-plan.ts';
import { PieceCutter } from './piece-cutter.ts';
import { forEachNode } from './progress.ts';
import { refineTree } from './refine-tree.ts';
import { publishedName, type SiteManual } from './site-manual.ts';
import type { Site } from './site.ts';
import type { Staging } from './staging.ts';
import type { Tally } from './tally.ts';
import { entrancesOf, writeForwards, writeNodePage } from './write-pages.ts';

/** On another thread, and in one go, so that it needs nothing of this one while pages are rendered. */
function compress(content: string | Uint8Array): Promise<Uint8Array> {
  return promisify(gzip)(content, { chunkSize: Math.max(16_384, content.length >> 1) });
}

/** Writes a manual's files and pages. */
export async function writeManual(
  site: Site,
  siteManual: SiteManual,
  staging: Staging,
  tally: Tally,
): Promise<void> {
  const { manual, hosted } = siteManual;
  const { template } = site.app;
  const data = new Map<string, string | Uint8Array | Promise<Uint8Array>>(siteManual.imageFiles);
  for (const file of manual.files) {
    const stored = siteManual.infoFiles.get(file.path)!;
    data.set(MANUAL_FILES.info + publishedName(file), isGzip(stored) ? stored : compress(file.bytes));
  }
  if (hosted.hasNotice) data.set(MANUAL_FILES.notice, noticePage(template, site.catalog, hosted, manual));

  const cutter =
    hosted.nameShards &&
    new PieceCutter(manual, hosted.nameShards, (path, content) =>
      data.set(path, compress(JSON.stringify(content))),
    );
  await forEachNode(siteManual, async (node) => {
    const { pieceNode, tree } = pieceNodeOf(manual, node);
    tally.add(siteManual, node, tree);
    const refined = await refineTree(manual, node.name, tree);
    if (cutter) cutter.add(node, pieceNode, refined.notes);
    if (hosted.pages)
      writeNodePage(site, siteManual, { node, source: pieceNode.source, ...refined }, staging);
  });
  if (cutter) await cutter.finish();
  for (const [path, content] of data) staging.add(hosted.folder + path, await content);
  staging.add(hosted.folder + MANUAL_FILES.listing, JSON.stringify([...data.keys()]));

  if (hosted.pages) return writeForwards(site, siteManual, staging);
  const shell = fillShell(template, {
    root: '../',
    title: hosted.title,
    language: hosted.language ?? manual.language,
  });
  for (const folder of entrancesOf(site, siteManual)) staging.add(folder + TOP_FILE, shell);
}
