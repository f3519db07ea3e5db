import { baseName, withoutCompressionSuffix } from '../../address/manual-name.ts';
import type { Manual } from '../../document/manual.ts';
import { type ImageFile, ImageFinder, type ImageLookup } from '../../format/images.ts';
import type { Source } from '../../format/source.ts';
import { InlineBudget } from '../../library/inline-budget.ts';
import { pageImageOf, type PageImage } from '../../library/page-image.ts';
import { shortHash } from './shell.ts';

/** The images that a site may show of a manual. No other file beside it is ever served or copied. */
export interface SiteImages {
  /** By name in the manual's folder. */
  imageFiles: Map<string, Uint8Array>;
  /** By the `src` of their directives, addressed from the manual's folder. */
  images: Map<string, PageImage>;
  /** Also those that cannot be shown. */
  lookups: Map<string, ImageLookup>;
}

export async function readImages(
  manual: Manual,
  source: Source,
  budget = new InlineBudget(),
): Promise<SiteImages> {
  const imageFiles = new Map<string, Uint8Array>();
  // The name is sanitised, so that nothing in a manual decides where a file goes or what it is served as.
  const nameOf = ({ path, bytes, type }: ImageFile): string => {
    const stem = withoutCompressionSuffix(baseName(path))
      .replace(/\.\w+$/, '')
      .replace(/[^\w-]/g, '_')
      .slice(0, 60);
    const name = `${stem.toLowerCase()}-${shortHash(bytes)}.${type === 'jpeg' ? 'jpg' : type}`;
    imageFiles.set(name, bytes);
    return name;
  };
  const finder = new ImageFinder(source, manual.name);
  const lookups = await finder.lookUpAll(manual);
  for (const src of manual.fromSource?.imageSources ?? []) lookups.set(src, await finder.lookUp(src));
  const files = new Set([...lookups.values()].flatMap(({ image }) => image ?? []));
  const shown = new Map([...files].map((image) => [image, pageImageOf(image, nameOf)]));
  const found = new Map(
    [...lookups].flatMap(([src, { image }]) => (image ? [[src, shown.get(image)!]] : [])),
  );
  return { imageFiles, images: budget.admit(found.keys(), found), lookups };
}
