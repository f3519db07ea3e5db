import { baseName, withoutCompressionSuffix } from '../address/manual-name.ts';
import { openFromDisk } from '../api/disk-source.ts';
import type { Manual } from '../document/manual.ts';
import { type ImageFile, ImageFinder } from '../format/images.ts';
import { recording, type Source } from '../format/source.ts';
import { DATA_FOLDER, MANUAL_FILES } from '../library/hosted/catalog.ts';
import { pageImageOf, type PageImage } from '../library/page-image.ts';

/** What a site may show of a manual. No other file is ever served or copied. */
export interface SiteFiles {
  manual: Manual;
  /** The Info files as they are stored, by name. */
  infoFiles: Map<string, Uint8Array>;
  /** The images and their list, by path in the manual's folder. */
  imageFiles: Map<string, Uint8Array>;
  /** By the `src` of their directives, addressed from the manual's folder. */
  images: Map<string, PageImage>;
}

export function folderOnSite(name: string, version: string): string {
  return `${DATA_FOLDER}/manuals/${name.replace(/[^\w.-]/g, '_').slice(0, 60)}-${version}/`;
}

export async function readSiteFiles(file: string, source: Source): Promise<SiteFiles> {
  const recorder = recording(source);
  const manual = await openFromDisk(file, recorder);
  const infoFiles = new Map(manual.files.map(({ path }) => [path, recorder.files.get(path)!]));

  const paths = new Map<ImageFile, string>();
  // The name is ours, so that nothing in a manual decides where a file goes or what it is served as.
  const pathOf = (image: ImageFile): string => {
    const stem = withoutCompressionSuffix(baseName(image.path))
      .replace(/\.\w+$/, '')
      .replace(/[^\w-]/g, '_')
      .slice(0, 60);
    if (!paths.has(image))
      paths.set(image, `images/${paths.size + 1}/${stem}.${image.type === 'jpeg' ? 'jpg' : image.type}`);
    return paths.get(image)!;
  };
  const found = await new ImageFinder(source).findAll(manual);
  const images = new Map([...found].map(([src, image]) => [src, pageImageOf(image, pathOf)]));
  const imageFiles = new Map([...paths].map(([image, path]) => [path, image.bytes]));
  imageFiles.set(MANUAL_FILES.images, Buffer.from(JSON.stringify([...images])));
  return { manual, infoFiles, imageFiles, images };
}
