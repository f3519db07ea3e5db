import { withoutCompressionSuffix } from '../../address/manual-name.ts';
import type { NodeSource } from '../../document/context.ts';
import { imageSourcesIn } from '../../format/directives.ts';
import type { InfoFile } from '../../format/info-file.ts';
import type { InfoNode } from '../../format/node-table.ts';
import type { HostedManual } from '../../library/hosted/catalog.ts';
import { summaryOf } from '../../library/summary.ts';
import { InlineBudget } from '../../library/inline-budget.ts';
import type { PageImage } from '../../library/page-image.ts';
import type { Settings } from '../config/settings.ts';
import type { FoundManual } from '../discovery.ts';
import type { Input } from '../input.ts';
import { fail } from '../report.ts';
import { folderOnSite, listingOf } from '../site/listing.ts';
import { shortHash } from '../site/shell.ts';
import { type SiteFiles, readSiteFiles } from '../site/site-files.ts';
import { shardCountOf } from './piece-cutter.ts';
import type { RefinedTree } from './refine-tree.ts';

/** A manual that is being built. */
export interface SiteManual extends SiteFiles {
  input: Input;
  hosted: HostedManual;
  /** Shared by its list of images and all its pages. */
  budget: InlineBudget;
}

/** A node with all that its HTML is made from. */
export interface TypesetNode extends RefinedTree {
  node: InfoNode;
  source: NodeSource;
}

export async function openSiteManual(
  found: FoundManual,
  name: string,
  settings: Settings,
  appVersion: string,
): Promise<SiteManual> {
  const { input } = found;
  const budget = new InlineBudget(({ message }) => fail(`${input.file}: ${message}`));
  const files = await readSiteFiles(input, budget);
  const { manual, infoFiles, imageFiles } = files;
  const listing = listingOf({ ...found, summary: summaryOf(manual) }, name, settings);
  // The pieces depend on the parser too.
  const contents = [...infoFiles, ...imageFiles].map((entry) => shortHash(...entry));
  const hosted = {
    ...listing,
    folder: folderOnSite(name, shortHash(appVersion, JSON.stringify(listing), contents.join())),
    main: publishedName(manual.main),
    nameShards: shardCountOf(manual),
  };
  return { ...files, input, hosted, budget };
}

/** All Info files become gzip, which browsers unpack natively. */
export function publishedName({ path }: InfoFile): string {
  return `${withoutCompressionSuffix(path)}.gz`;
}

/** The images that a node shows, addressed from `folder`. */
export function imagesOf(
  { images, budget }: SiteManual,
  { text }: NodeSource,
  folder = '',
): Map<string, PageImage> {
  return new Map(
    [...budget.admit(imageSourcesIn(text), images)].map(([src, image]) => [
      src,
      image.url.startsWith('data:') ? image : { ...image, url: folder + image.url },
    ]),
  );
}
