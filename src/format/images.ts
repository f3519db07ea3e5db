import { baseName, folderOf, withoutCompressionSuffix } from '../address/manual-name.ts';
import { indexOfByte } from './bytes.ts';
import { decompress } from './compression/decompress.ts';
import { imageSourcesIn } from './directives.ts';
import { InfoError } from './errors.ts';
import { identifyImage, type ImageFile } from './image-file.ts';
import { LIMITS, tooLarge } from './limits.ts';
import { dosPathOf, Listing } from './listing.ts';
import type { NodeTable } from './node-table.ts';
import { isHtml } from './not-info.ts';
import type { Source } from './source.ts';

export type { ImageFile };

/** What a directive's `src` leads to. With neither `image` nor `fault`, there is no such file. */
export interface ImageLookup {
  image?: ImageFile;
  /** The image was found at `image.path`, which is not where or how `src` spells it. */
  isMoved?: boolean;
  /** Why the file that is there cannot be used: it is unreadable, too large or no image. */
  fault?: InfoError;
}

/** Where folders cannot be listed, each guess is a request. A manual gets this many wrong ones. */
export const MOST_WRONG_GUESSES = 40;

/** Finds the files that a manual's image directives mean. Nothing else can be reached through it. */
export class ImageFinder {
  private readonly source: Source;
  private readonly listing?: Listing;
  private readonly manualName: string;
  private readonly ownFolders: string[];
  /** By path, since many spellings may lead to one file. */
  private readonly files = new Map<string, Promise<ImageLookup>>();
  private size = 0;
  private wrongGuesses = 0;
  private lastRightGuess = Infinity;

  /**
   * Pass `manual.name`: a moved image is also sought in `NAME/` and `NAME-figures/`.
   * `ownFolders` are more to look in, such as those of a stored manual's files.
   */
  constructor(source: Source, manualName = '', ownFolders: string[] = []) {
    this.source = source;
    this.listing = source.list && new Listing(source.list);
    this.manualName = manualName;
    this.ownFolders = [...new Set(ownFolders)];
  }

  async lookUp(src: string): Promise<ImageLookup> {
    const names = /\.(png|jpe?g|gif|webp|avif|svg)$/i.test(src) ? [src] : [`${src}.png`, `${src}.jpg`, src];
    const stated = names.flatMap(pathInsideFolder);
    const direct = await this.readFirst(stated);
    if (direct.image) return direct;

    const other = await (this.listing ? this.search(names, this.listing) : this.guess(names[0]));
    if (!other.image) return direct.fault ? direct : other;
    const isMoved = !stated.includes(withoutCompressionSuffix(other.image.path));
    // A file that is there but cannot be used is not replaced by a namesake.
    return isMoved && direct.fault ? direct : { ...other, isMoved };
  }

  async find(src: string): Promise<ImageFile | undefined> {
    return (await this.lookUp(src)).image;
  }

  /** Every image that the manual names, by its `src`. */
  async lookUpAll(manual: NodeTable): Promise<Map<string, ImageLookup>> {
    const withDirectives = manual.nodes.filter(
      ({ file, section }) => indexOfByte(file.bytes.subarray(section.start, section.end), 0, 0) >= 0,
    );
    const lookups = new Map<string, ImageLookup>();
    for (const src of new Set(withDirectives.flatMap((node) => imageSourcesIn(manual.text(node)))))
      lookups.set(src, await this.lookUp(src));
    return lookups;
  }

  private async search(names: string[], listing: Listing): Promise<ImageLookup> {
    const pathsLike = async (paths: string[]): Promise<string[]> =>
      (await Promise.all(paths.map((path) => listing.pathsLike(path)))).flat();
    const respelled = await this.readFirst(await pathsLike(names.flatMap(pathInsideFolder)));
    if (respelled.image ?? respelled.fault) return respelled;
    for (const name of names) {
      const moved = await pathsLike(this.placesMovedTo(name));
      if (new Set(moved.map(withoutCompressionSuffix)).size === 1) return this.readFirst(moved);
    }
    return {};
  }

  /** A manual's images were mostly changed in one way, so the guess that was last right comes first. */
  private async guess(name: string): Promise<ImageLookup> {
    const [path = ''] = pathInsideFolder(name);
    const respelled = [`${path}.gz`, path.normalize('NFD'), path.toUpperCase(), dosPathOf(path)];
    const guesses = [...(path ? respelled : []), ...this.placesMovedTo(name)];
    for (const index of [this.lastRightGuess, ...guesses.keys()]) {
      if (index >= guesses.length) continue;
      const isNew = !this.files.has(guesses[index]);
      if (isNew && index !== this.lastRightGuess && this.wrongGuesses >= MOST_WRONG_GUESSES) continue;
      const lookup = await this.read(guesses[index]);
      if (lookup.image) {
        this.lastRightGuess = index;
        return lookup;
      }
      if (isNew) this.wrongGuesses++;
    }
    return {};
  }

  /** Packagers move images. Only folders that plainly belong to the manual count, or it could claim any picture. */
  private placesMovedTo(src: string): string[] {
    const path = src.replaceAll('\\', '/');
    const named = baseName(folderOf(path).slice(0, -1));
    // Debian's Python manual says `python3.11/python-figures/a.png` for `python3.11/a.png`.
    const outer = folderOf(folderOf(pathInsideFolder(path)[0] ?? '').slice(0, -1));
    const name = this.manualName;
    const own = name ? [name, `${name}-figures`, `${name}/${named}`] : [];
    const folders = ['', outer, named, ...own, 'images', ...this.ownFolders];
    const shown = folders.filter((folder) => !folder.startsWith('.'));
    return [...new Set(shown.flatMap((folder) => pathInsideFolder(`./${folder}/${baseName(path)}`)))];
  }

  /** The first of these that is an image, or else the first fault. */
  private async readFirst(paths: string[]): Promise<ImageLookup> {
    let faulty: ImageLookup = {};
    for (const path of paths) {
      const lookup = await this.read(path);
      if (lookup.image) return lookup;
      if (!faulty.fault) faulty = lookup;
    }
    return faulty;
  }

  private read(path: string): Promise<ImageLookup> {
    if (!this.files.has(path)) this.files.set(path, this.load(path));
    return this.files.get(path)!;
  }

  private async load(path: string): Promise<ImageLookup> {
    try {
      const stored = await this.source.read(path);
      // Many hosts answer a missing file with a web page.
      if (!stored || (!this.listing && isHtml(stored))) return {};
      if (this.size > LIMITS.uncompressedBytes)
        throw tooLarge(path, LIMITS.uncompressedBytes, 'comes after other images of');
      const image = await identifyImage(path, await decompress(stored, path, LIMITS.imageBytes));
      this.size += image.bytes.length;
      return { image };
    } catch (error) {
      if (!(error instanceof InfoError)) throw error;
      return { fault: error };
    }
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
  return parts.length > 0 && parts.length <= LIMITS.pathDepth ? [parts.join('/')] : [];
}
