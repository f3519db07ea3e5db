import type { ContentsEntry, Manual } from '../../document/manual.ts';
import { downloadJson } from '../download.ts';
import { findInManual, type LazyManual, type ReadingListener, remembering } from '../lazy-manual.ts';
import type { PageImage } from '../page-image.ts';
import { type HostedManual, MANUAL_FILES } from './catalog.ts';
import { PIECE_FILES } from './pieces.ts';
import { builtPieces, findServed, type Json } from './read-pieces.ts';

/** `folder` is the manual's own on the site. */
export async function openHosted(
  hosted: HostedManual,
  folder: URL,
  listener: ReadingListener,
): Promise<LazyManual> {
  const json = remembering((path: string) => downloadJson<unknown>(new URL(path, folder))) as Json;
  const startReading = remembering<void, LazyManual>(async () => {
    const { readOnWeb } = await import('../read-lazily.ts');
    return readOnWeb(new URL(MANUAL_FILES.info, folder), hosted.main, listener);
  });
  const images = remembering<void, Map<string, PageImage>>(
    async () => new Map(await json<[string, PageImage][]>(MANUAL_FILES.images)),
  );
  async function image(src: string): Promise<PageImage | undefined> {
    const found = (await images()).get(src);
    return found && { ...found, url: new URL(found.url, folder).href };
  }
  if (!hosted.nameShards && !hosted.isServedByName) return { ...(await startReading()), image };

  let loaded: Manual | undefined;
  const contents = (): Promise<ContentsEntry[]> => json(PIECE_FILES.contents);
  async function whole(): Promise<Manual> {
    // Under `serve` the reading starts at once, and would hold up the contents.
    if (hosted.isServedByName && !loaded) await contents().catch(() => undefined);
    return (loaded ??= await (await startReading()).whole());
  }
  const built = hosted.nameShards ? builtPieces(hosted.main, hosted.nameShards, json, folder) : undefined;
  return {
    async find(name) {
      const inPiece = loaded ? undefined : await (built ? built.find(name) : findServed(name, folder));
      return inPiece ?? findInManual(await whole(), name);
    },
    contents,
    whole,
    image,
    prepared: built?.prepared,
  };
}
