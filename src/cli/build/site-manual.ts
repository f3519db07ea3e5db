import type { Manual } from '../../document/manual.ts';
import type { NodeTree } from '../../document/tree.ts';
import { recording } from '../../format/source.ts';
import type { HostedManual } from '../../library/hosted/catalog.ts';
import { InlineBudget } from '../../library/inline-budget.ts';
import { imageSourcesOf, type PageImage } from '../../library/page-image.ts';
import { summaryOf } from '../../library/summary.ts';
import type { Settings } from '../config/settings.ts';
import type { FoundManual } from '../discovery.ts';
import { type Input, openInput } from '../input.ts';
import { fail } from '../report.ts';
import { readImages, type SiteImages } from '../site/images.ts';
import { listingOf } from '../site/listing.ts';

/** A manual that is being built. */
export interface SiteManual extends SiteImages {
  manual: Manual;
  input: Input;
  /** As they were read, by path. */
  infoFiles: Map<string, Uint8Array>;
  /** Without its `manifest`, which is only known once all is compiled. */
  hosted: HostedManual;
  /** Shared by its list of images and all its pages. */
  budget: InlineBudget;
}

export async function openSiteManual(
  found: FoundManual,
  name: string,
  settings: Settings,
): Promise<SiteManual> {
  const { input } = found;
  const budget = new InlineBudget(({ message }) => fail(`${input.file}: ${message}`));
  const { files: infoFiles, ...recorder } = recording(input.source);
  const manual = await openInput(input, recorder);
  const hosted = listingOf({ ...found, summary: summaryOf(manual) }, name, settings);
  return { ...(await readImages(manual, input.source, budget)), manual, input, infoFiles, hosted, budget };
}

/** The images that a node shows, addressed from `folder`. */
export function imagesOf(
  { images, budget }: SiteManual,
  tree: NodeTree,
  folder = '',
): Map<string, PageImage> {
  return new Map(
    [...budget.admit(imageSourcesOf(tree), images)].map(([src, image]) => [
      src,
      image.url.startsWith('data:') ? image : { ...image, url: folder + image.url },
    ]),
  );
}
