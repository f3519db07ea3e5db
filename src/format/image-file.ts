import { peek } from './bytes.ts';
import { InfoError } from './errors.ts';

export interface ImageFile {
  /** Where it was found, below the manual's folder. */
  path: string;
  /** Decompressed. */
  bytes: Uint8Array;
  type: 'png' | 'jpeg' | 'gif' | 'webp' | 'avif' | 'svg';
  width?: number;
  height?: number;
}

/** An image's size, and an SVG's first element, stand within this many bytes of its start. */
const HEAD_BYTES = 1024 * 1024;

/** By content, so that naming a file in a directive does not make it an image. */
export async function identifyImage(path: string, bytes: Uint8Array): Promise<ImageFile> {
  const { imageDimensionsFromData } = await import('image-dimensions');
  const size = imageDimensionsFromData(bytes.subarray(0, HEAD_BYTES));
  if (size && size.type !== 'heic')
    return { path, bytes, type: size.type, width: size.width, height: size.height };
  const firstElement = /<(?![?!])([\w:]+)/.exec(peek(bytes, 0, HEAD_BYTES))?.[1];
  if (firstElement === 'svg' && /\.svg(\.\w+)?$/i.test(path)) return { path, bytes, type: 'svg' };
  throw new InfoError('not-info', path, 'is not a PNG, JPEG, GIF, WebP, AVIF or SVG image');
}
