import { Book } from '../document/book.ts';
import { ImageFinder } from '../format/images.ts';
import { openManual } from '../format/open.ts';
import { type Source, sourceOfFiles } from '../format/source.ts';
import { mediaTypeOf, showImage } from './shown-image.ts';
import { remembering, type Volume, wholeVolume } from './volume.ts';

export async function openOwn(files: Map<string, Uint8Array>, main: string): Promise<Volume> {
  return ownVolume(new Book(await openManual(sourceOfFiles(files), main)), files);
}

export function ownVolume(book: Book, files: Map<string, Uint8Array>): Volume {
  // Once a manual is open, its compressed files are dead weight.
  const text = new Set(book.manual.files.map(({ path }) => path));
  return wholeVolume(
    book,
    localImages(sourceOfFiles(new Map([...files].filter(([path]) => !text.has(path))))),
  );
}

function localImages(source: Source): Volume['image'] {
  const finder = new ImageFinder(source);
  return remembering(async (src: string) => {
    const file = await finder.find(src);
    const blobOf = (): Blob =>
      new Blob([file!.bytes as Uint8Array<ArrayBuffer>], { type: mediaTypeOf(file!) });
    return file && showImage(file, () => URL.createObjectURL(blobOf()));
  });
}
