import { TOP } from '../address/info-uri.ts';
import { folderOf, manualNameOfFile } from '../address/manual-name.ts';
import { Manual } from '../document/manual.ts';
import { type ArrivingManual, readArriving } from '../format/arriving.ts';
import { ImageFinder } from '../format/images.ts';
import { readParts } from '../format/read-parts.ts';
import { type Source, sourceOfFiles } from '../format/source.ts';
import { contentsOf } from './contents.ts';
import { findInManual, type LazyManual, type ReadingListener, remembering } from './lazy-manual.ts';
import { mediaTypeOf, pageImageOf } from './page-image.ts';
import { webSource } from './web-source.ts';

export interface Reading extends LazyManual {
  /** The manual's title as soon as Top has passed, or nothing if all of it came by then. */
  earlyTitle: () => Promise<string | undefined>;
}

/**
 * Starts to read a manual, and gives each node as soon as it has passed. If one was given early,
 * `onOutdated` is called when the rest has come, or has turned out to be damaged.
 */
export function readLazily(
  source: Source,
  main: string,
  onOutdated?: () => void,
  imageFolders?: string[],
): Reading {
  let arriving: ArrivingManual | undefined = readArriving(source, main);
  let hasGivenEarly = false;
  let start: Manual | undefined;
  // After a failure nothing is given early, or the reader would never get to see the failure.
  const whole = remembering<void, Manual>(
    async () => new Manual(await (arriving?.whole ?? readParts(source, main))),
  );
  const end = (): void => {
    arriving = start = undefined;
    if (hasGivenEarly) onOutdated?.();
  };
  whole().then(end, end);

  /** What has come of the manual, once that holds the node. It gives nothing if the whole came first. */
  async function startWith(name: string): Promise<Manual | undefined> {
    if (start?.has(name) && start.nodeOf(name)?.name === name) return start;
    const parts = await arriving?.partsWith(name);
    return parts?.isIncomplete && arriving ? (start = new Manual(parts)) : undefined;
  }

  return {
    async find(name) {
      const early = await startWith(name);
      if (!early || !arriving) return findInManual(await whole(), name);
      hasGivenEarly = true;
      return { ...findInManual(early, name), isEarly: true };
    },
    earlyTitle: async () => (await startWith(TOP))?.title,
    contents: async () => contentsOf(await whole()),
    whole,
    image: imagesIn(source, main, imageFolders),
  };
}

/** For a manual whose Info files lie in a folder on the web. */
export function readOnWeb(
  folder: URL,
  main: string,
  { onProgress, onOutdated }: ReadingListener,
): LazyManual {
  return readLazily(webSource(folder, onProgress), main, onOutdated);
}

/** An imported manual's files were chosen when it was opened, so its images count wherever they lie. */
export function readImported(
  files: Map<string, Uint8Array>,
  main: string,
  onOutdated: () => void,
): LazyManual {
  return readLazily(sourceOfFiles(files), main, onOutdated, [...files.keys()].map(folderOf));
}

/** For an imported manual that has just been read. */
export function alreadyRead(manual: Manual, files: Map<string, Uint8Array>): LazyManual {
  // Its compressed files are now dead weight.
  const text = new Set(manual.files.map(({ path }) => path));
  const images = new Map([...files].filter(([path]) => !text.has(path)));
  return {
    find: async (name) => findInManual(manual, name),
    contents: () => contentsOf(manual),
    whole: async () => manual,
    image: imagesIn(sourceOfFiles(images), manual.main.path, [...images.keys()].map(folderOf)),
  };
}

function imagesIn(source: Source, main: string, folders?: string[]): LazyManual['image'] {
  const finder = new ImageFinder(source, manualNameOfFile(main), folders);
  return remembering(async (src: string) => {
    const file = await finder.find(src);
    const blobOf = (): Blob =>
      new Blob([file!.bytes as Uint8Array<ArrayBuffer>], { type: mediaTypeOf(file!) });
    return file && pageImageOf(file, () => URL.createObjectURL(blobOf()));
  });
}
