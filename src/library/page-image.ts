import type { NodeTree } from '../document/tree.ts';
import { imagesIn } from '../document/walk.ts';
import type { ImageFile } from '../format/images.ts';

/** An image as a page needs it. Its size is known beforehand, so that nothing shifts while it loads. */
export interface PageImage {
  url: string;
  width?: number;
  height?: number;
}

/** The `src` of each image in a node, once for each time that it is shown. */
export function imageSourcesOf({ blocks }: NodeTree): string[] {
  return imagesIn(blocks).flatMap(({ src }) => src || []);
}

export function mediaTypeOf({ type }: ImageFile): string {
  return type === 'svg' ? 'image/svg+xml' : `image/${type}`;
}

/** Cached, since several directives may name one file. */
const dataUrls = new WeakMap<ImageFile, string>();

export function dataUrlOf(image: ImageFile): string {
  if (!dataUrls.has(image)) {
    let binary = '';
    for (let at = 0; at < image.bytes.length; at += 0x4000)
      binary += String.fromCharCode(...image.bytes.subarray(at, at + 0x4000));
    dataUrls.set(image, `data:${mediaTypeOf(image)};base64,${btoa(binary)}`);
  }
  return dataUrls.get(image)!;
}

/** An SVG file at an address of the site could run scripts there when opened, so it is always inlined. */
export function pageImageOf(image: ImageFile, urlOf: (image: ImageFile) => string): PageImage {
  return {
    url: image.type === 'svg' ? dataUrlOf(image) : urlOf(image),
    width: image.width,
    height: image.height,
  };
}
