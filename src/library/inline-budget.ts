import { InfoError } from '../format/errors.ts';
import { LIMITS, MEBIBYTE } from '../format/limits.ts';
import type { PageImage } from './page-image.ts';

/**
 * Caps the total size of inlined images, since a small manual can use a large image many times. A manual's
 * pages and its list of images share one budget.
 */
export class InlineBudget {
  private left = LIMITS.inlinedBytes;
  private readonly onSpent?: (problem: InfoError) => void;
  private hasRefused = false;

  /** `onSpent` is called for the first image that is refused. */
  constructor(onSpent?: (problem: InfoError) => void) {
    this.onSpent = onSpent;
  }

  /**
   * The images that fit in the budget; the others show as text. `sources` lists a `src` once for each time
   * that it is written: `imageSourcesOf(tree)` for a page, `images.keys()` for a list.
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

/** The images of one page. Without a shared budget, the page gets a new one. */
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
