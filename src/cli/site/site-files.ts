import { baseName, withoutCompressionSuffix } from '../../address/manual-name.ts';
import type { Manual } from '../../document/manual.ts';
import { type ImageFile, ImageFinder, type ImageLookup } from '../../format/images.ts';
import { recording } from '../../format/source.ts';
import { MANUAL_FILES } from '../../library/hosted/catalog.ts';
import { InlineBudget } from '../../library/inline-budget.ts';
import { pageImageOf, type PageImage } from '../../library/page-image.ts';
import { type Input, openInput } from '../input.ts';
import { isReservedName } from './listing.ts';

/** What a site may show of a manual. No other file is ever served or copied. */
export interface SiteFiles {
  manual: Manual;
  /** The Info files as they are stored, by name. */
  infoFiles: Map<string, Uint8Array>;
  /** The images and their list, by path in the manual's folder. */
  imageFiles: Map<string, Uint8Array>;
  /** By the `src` of their directives, addressed from the manual's folder. */
  images: Map<string, PageImage>;
  /** Also those that cannot be shown. */
  lookups: Map<string, ImageLookup>;
}

export async function readSiteFiles(input: Input, budget = new InlineBudget()): Promise<SiteFiles> {
  const recorder = recording(input.source);
  const manual = await openInput(input, recorder);
  const infoFiles = new Map(manual.files.map(({ path }) => [path, recorder.files.get(path)!]));

  const paths = new Map<ImageFile, string>();
  // The name is ours, so that nothing in a manual decides where a file goes or what it is served as.
  const pathOf = (image: ImageFile): string => {
    const stem = withoutCompressionSuffix(baseName(image.path))
      .replace(/\.\w+$/, '')
      .replace(/[^\w-]/g, '_')
      .slice(0, 60);
    const name = `${isReservedName(stem) ? '_' : ''}${stem}.${image.type === 'jpeg' ? 'jpg' : image.type}`;
    if (!paths.has(image)) paths.set(image, `images/${paths.size + 1}/${name}`);
    return paths.get(image)!;
  };
  const lookups = await new ImageFinder(input.source, manual.name).lookUpAll(manual);
  const found = new Map(
    [...lookups].flatMap(([src, { image }]) => (image ? [[src, pageImageOf(image, pathOf)]] : [])),
  );
  const images = budget.admit(found.keys(), found);
  const imageFiles = new Map([...paths].map(([image, path]) => [path, image.bytes]));
  imageFiles.set(MANUAL_FILES.images, Buffer.from(JSON.stringify([...images])));
  return { manual, infoFiles, imageFiles, images, lookups };
}
