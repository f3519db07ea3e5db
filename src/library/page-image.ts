import { InfoError } from '../format/errors.ts';
import type { ImageFile } from '../format/images.ts';
import { LIMITS, MEBIBYTE } from '../format/limits.ts';

/** An image as a page needs it. Its size is known beforehand, so that nothing shifts while it loads. */
export interface PageImage {
  url: string;
  width?: number;
  height?: number;
}

export function mediaTypeOf({ type }: ImageFile): string {
  return type === 'svg' ? 'image/svg+xml' : `image/${type}`;
}

/** A manual may spell one file in many ways. */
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

/**
 * Bounds what is written of inlined images, since a small manual can name a large one many times.
 * Use one budget for all that is written of a manual: its pages and its list of images.
 */
export class InlineBudget {
  private left = LIMITS.inlinedBytes;
  private readonly onSpent?: (problem: InfoError) => void;
  private hasRefused = false;

  /** `onSpent` hears of the first image that is refused. */
  constructor(onSpent?: (problem: InfoError) => void) {
    this.onSpent = onSpent;
  }

  /**
   * The images that may be written. One that is left out shows as its text. `sources` has a `src` once for
   * each time that it will be written: `imageSourcesIn(text)` for a page, `images.keys()` for a list.
   */
  admit(sources: Iterable<string>, images: ReadonlyMap<string, PageImage>): Map<string, PageImage> {
    const uses = new Map<string, number>();
    for (const src of sources) uses.set(src, (uses.get(src) ?? 0) + 1);
    const admitted = new Map<string, PageImage>();
    for (const [src, times] of uses) {
      const image = images.get(src);
      if (image && this.spend(src, image.url.startsWith('data:') ? times * image.url.length : 0))
        admitted.set(src, image);
    }
    return admitted;
  }

  private spend(src: string, size: number): boolean {
    if (size <= this.left) {
      this.left -= size;
      return true;
    }
    if (!this.hasRefused) {
      const cause = `the manual's inlined images (SVG and gzipped) pass ${LIMITS.inlinedBytes / MEBIBYTE} MiB`;
      this.onSpent?.(new InfoError('too-large', src, `is shown as text, as later images may be: ${cause}`));
    }
    this.hasRefused = true;
    return false;
  }
}

/** The images of one page. Without a budget to share with other pages, it has one to itself. */
export async function pageImagesOf(
  sources: string[],
  find: (src: string) => Promise<PageImage | undefined>,
  budget = new InlineBudget(),
): Promise<Map<string, PageImage>> {
  const images = new Map<string, PageImage>();
  for (const src of new Set(sources)) {
    const image = await find(src);
    if (image) images.set(src, image);
  }
  return budget.admit(sources, images);
}
