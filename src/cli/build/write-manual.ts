import type { InfoNode } from '../../format/node-table.ts';
import { finishNode } from '../../library/finish.ts';
import { NOTICE_FILE } from '../../library/hosted/catalog.ts';
import { compiledName, KEYS, type Listing, type Piece } from '../../library/hosted/compiled.ts';
import { compile } from '../site/compile.ts';
import { pack } from '../site/pack.ts';
import { noticePage } from '../site/notice-page.tsx';
import { fillShell, shortHash } from '../site/shell.ts';
import { TOP_FILE } from './page-plan.ts';
import { showProgress } from './progress.ts';
import type { SiteManual } from './site-manual.ts';
import type { Site } from './site.ts';
import type { Staging } from './staging.ts';
import type { Tally } from './tally.ts';
import type { Threads } from './threads.ts';
import { entrancesOf, writeForwards, writeNodePage } from './write-pages.ts';

/** The typical gzip ratio of a manual's text. */
const TEXT_COMPRESSION = 0.25;

/** Writes a manual's compiled files and its pages. Gives the name of its manifest. */
export async function writeManual(
  site: Site,
  siteManual: SiteManual,
  staging: Staging,
  tally: Tally,
  { nextFile, nextIndex }: Threads,
): Promise<string> {
  const { manual, hosted } = siteManual;
  const { template } = site.app;
  const files = new Map<string, Uint8Array | Promise<Uint8Array>>(siteManual.imageFiles);
  const store = (key: string, content: unknown): string => {
    const { hash, bytes } = pack(content);
    files.set(compiledName(key, hash), bytes);
    return hash;
  };
  const writePages = async (nodes: InfoNode[], piece: Piece): Promise<void> => {
    for (const [place, node] of nodes.entries()) {
      tally.add(siteManual, node, piece[place].tree);
      if (hosted.pages) writeNodePage(site, siteManual, node, piece[place], staging);
      await showProgress(siteManual, node);
    }
  };

  const { pieces, makers, manifestOf } = compile(manual);
  const hashes = new Map([[KEYS.images, store(KEYS.images, [...siteManual.images])]]);
  for (const [key, make] of makers) {
    const content = await (nextFile ? nextFile() : make(finishNode));
    hashes.set(key, store(key, content));
    if (!pieces.has(key)) continue;
    const piece: unknown =
      content instanceof Uint8Array ? JSON.parse(new TextDecoder().decode(content)) : content;
    await writePages(pieces.get(key)!, piece as Piece);
  }
  const index = await nextIndex();
  for (const file of index.files) files.set(...file);
  hashes.set(KEYS.search, index.head!);
  hosted.textBytes = Number((TEXT_COMPRESSION * manual.size).toPrecision(2));
  const notice = hosted.hasNotice ? noticePage(template, site.catalog, hosted, manual) : '';
  if (notice) staging.add(`${hosted.name}/${NOTICE_FILE}`, notice);
  const manifest = manifestOf((key) => hashes.get(key)!);
  manifest.files[KEYS.listing] = store(KEYS.listing, {
    files: [...files.keys()],
    notice: shortHash(notice),
  } satisfies Listing);
  const manifestName = compiledName(KEYS.manifest, store(KEYS.manifest, manifest));
  for (const [name, content] of files) staging.add(hosted.folder + name, await content);

  if (hosted.pages) writeForwards(site, siteManual, staging);
  const language = hosted.language ?? manual.language;
  for (const folder of hosted.pages ? [] : entrancesOf(site, siteManual))
    staging.add(folder + TOP_FILE, fillShell(template, { root: '../', title: hosted.title, language }));
  return manifestName;
}
