import { baseName, withoutCompressionSuffix } from '../address/manual-name.ts';
import { indexOfByte, peek } from './bytes.ts';
import { decompress } from './compression/decompress.ts';
import { imageSourcesIn } from './directives.ts';
import { InfoError } from './errors.ts';
import { LIMITS } from './limits.ts';
import type { NodeTable } from './node-table.ts';
import type { Source } from './source.ts';

export interface ImageFile {
  /** Where it was found, below the manual's folder. */
  path: string;
  /** Decompressed. */
  bytes: Uint8Array;
  type: 'png' | 'jpeg' | 'gif' | 'webp' | 'avif' | 'svg';
  width?: number;
  height?: number;
}

/** Finds the files that a manual's image directives mean. Nothing else can be reached through it. */
export class ImageFinder {
  private readonly source: Source;
  /** By path, since many spellings may lead to one file. */
  private readonly found = new Map<string, ImageFile | undefined>();
  private size = 0;
  private byBaseName?: Promise<Map<string, string[]>>;

  constructor(source: Source) {
    this.source = source;
  }

  async find(src: string): Promise<ImageFile | undefined> {
    const names = /\.(png|jpe?g|gif|webp|avif|svg)$/i.test(src) ? [src] : [`${src}.png`, `${src}.jpg`, src];
    for (const path of names.flatMap(pathInsideFolder)) {
      const image = (await this.read(path)) ?? (await this.read(`${path}.gz`));
      if (image) return image;
    }
    // Packagers move images without changing the manual.
    this.byBaseName ??= this.listByBaseName();
    for (const name of names) {
      const paths = (await this.byBaseName).get(baseName(name));
      const image = paths?.length === 1 ? await this.read(paths[0]) : undefined;
      if (image) return image;
    }
    return undefined;
  }

  /** Every image that the manual names and that exists, by its `src`. */
  async findAll(manual: NodeTable): Promise<Map<string, ImageFile>> {
    const withDirectives = manual.nodes.filter(
      ({ file, section }) => indexOfByte(file.bytes.subarray(section.start, section.end), 0, 0) >= 0,
    );
    const images = new Map<string, ImageFile>();
    for (const src of new Set(withDirectives.flatMap((node) => imageSourcesIn(manual.text(node))))) {
      const image = await this.find(src);
      if (image) images.set(src, image);
    }
    return images;
  }

  private async read(path: string): Promise<ImageFile | undefined> {
    if (this.found.has(path)) return this.found.get(path);
    try {
      const stored = await this.source.read(path);
      const limit = Math.min(LIMITS.imageBytes, LIMITS.uncompressedBytes - this.size);
      const image = stored && (await identify(path, await decompress(stored, path, limit)));
      this.size += image?.bytes.length ?? 0;
      this.found.set(path, image);
      return image;
    } catch (error) {
      if (!(error instanceof InfoError)) throw error;
      this.found.set(path, undefined);
      return undefined;
    }
  }

  private async listByBaseName(): Promise<Map<string, string[]>> {
    const byBaseName = new Map<string, string[]>();
    for (const path of (await this.source.list?.()) ?? []) {
      const name = withoutCompressionSuffix(baseName(path));
      if (!byBaseName.get(name)?.push(path)) byBaseName.set(name, [path]);
    }
    return byBaseName;
  }
}

/** The tidied path, or nothing if it is absolute, a URL, or leads out of the folder. */
function pathInsideFolder(src: string): string[] {
  if (/^\/|[\\:\0]/.test(src)) return [];
  const parts: string[] = [];
  for (const part of src.split('/')) {
    if (part === '..' && !parts.pop()) return [];
    if (part !== '..' && part !== '.' && part !== '') parts.push(part);
  }
  return parts.length > 0 ? [parts.join('/')] : [];
}

/** By content, so that naming a file in a directive does not make it an image. */
async function identify(path: string, bytes: Uint8Array): Promise<ImageFile | undefined> {
  const { imageDimensionsFromData } = await import('image-dimensions');
  const size = imageDimensionsFromData(bytes.subarray(0, 1024 * 1024));
  if (size && size.type !== 'heic')
    return { path, bytes, type: size.type, width: size.width, height: size.height };
  const firstElement = /<(?![?!])([\w:]+)/.exec(peek(bytes, 0, 4096))?.[1];
  return firstElement === 'svg' && /\.svg(\.gz)?$/i.test(path) ? { path, bytes, type: 'svg' } : undefined;
}
