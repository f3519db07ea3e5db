import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { encodePart } from '../../address/percent.ts';
import { typeset } from '../../document/typeset.ts';
import { isGzip } from '../../format/compression/decompress.ts';
import { MANUAL_FILES } from '../../library/hosted/catalog.ts';
import { fillShell } from '../shell.ts';
import { nodePage, redirectPage, type Site } from './pages.tsx';
import { PieceCutter } from './piece-cutter.ts';
import { publishedName, type SiteManual } from './site-manual.ts';
import type { Staging } from './staging.ts';

/** On another thread, and in one go, so that it needs nothing of this one while pages are rendered. */
function compress(content: string | Uint8Array): Promise<Uint8Array> {
  return promisify(gzip)(content, { chunkSize: Math.max(16_384, content.length >> 1) });
}

/** Writes a manual's files and pages. Gives the pages' addresses. */
export async function writeManual(
  siteManual: SiteManual,
  site: Site,
  staging: Staging,
  onNode: (done: number) => Promise<void> | undefined,
): Promise<string[]> {
  const { manual, hosted, plan } = siteManual;
  const listing: string[] = [];
  const contents: Promise<Uint8Array>[] = [];
  const addData = (path: string, content: Uint8Array | Promise<Uint8Array>): void => {
    listing.push(path);
    contents.push(Promise.resolve(content));
  };
  for (const file of manual.files) {
    const stored = siteManual.infoFiles.get(file.path)!;
    addData(MANUAL_FILES.info + publishedName(file), isGzip(stored) ? stored : compress(file.bytes));
  }
  for (const [path, bytes] of siteManual.imageFiles) addData(path, bytes);

  const cutter =
    hosted.nameShards &&
    new PieceCutter(manual, hosted.nameShards, (path, content) =>
      addData(path, compress(JSON.stringify(content))),
    );
  const pages: string[] = [];
  for (const node of plan || cutter ? manual.nodes : []) {
    const source = manual.sourceOf(node);
    const navigation = manual.navigationOf(node);
    const tree = cutter ? cutter.add(node, source, navigation) : typeset(source, manual);
    if (plan) {
      const content = { node, source, tree, navigation };
      staging.add(`${hosted.name}/${plan.fileOf(node)}`, nodePage(site, siteManual, content));
      pages.push(`${encodePart(hosted.name)}/${plan.fileOf(node)}`);
      if (node === manual.top && site.manuals.size === 1)
        staging.add('index.html', nodePage(site, siteManual, content, true));
    }
    await onNode(node.index + 1);
  }
  if (cutter) cutter.finish();
  for (const [index, path] of listing.entries()) staging.add(hosted.folder + path, await contents[index]);

  for (const [file, href] of plan?.redirects ?? []) staging.add(`${hosted.name}/${file}`, redirectPage(href));
  if (!plan)
    staging.add(`${hosted.name}/index.html`, fillShell(site.template, { root: '../', title: manual.title }));
  staging.add(hosted.folder + MANUAL_FILES.listing, JSON.stringify(listing));
  return plan ? pages : [`${encodePart(hosted.name)}/`];
}
