import { type Manual, openManual } from '../../document/manual.ts';
import { ImageFinder } from '../../format/images.ts';
import { type Source, sourceOfFiles } from '../../format/source.ts';
import { mediaTypeOf, pageImageOf } from '../page-image.ts';
import { remembering, type LazyManual, loadedManual } from '../lazy-manual.ts';

export async function openImported(files: Map<string, Uint8Array>, main: string): Promise<LazyManual> {
  return importedManual(await openManual(sourceOfFiles(files), main), files);
}

export function importedManual(manual: Manual, files: Map<string, Uint8Array>): LazyManual {
  // Once a manual is open, its compressed files are dead weight.
  const text = new Set(manual.files.map(({ path }) => path));
  return loadedManual(
    manual,
    localImages(sourceOfFiles(new Map([...files].filter(([path]) => !text.has(path))))),
  );
}

function localImages(source: Source): LazyManual['image'] {
  const finder = new ImageFinder(source);
  return remembering(async (src: string) => {
    const file = await finder.find(src);
    const blobOf = (): Blob =>
      new Blob([file!.bytes as Uint8Array<ArrayBuffer>], { type: mediaTypeOf(file!) });
    return file && pageImageOf(file, () => URL.createObjectURL(blobOf()));
  });
}
