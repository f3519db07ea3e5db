import { Book, type ContentsEntry } from '../document/book.ts';
import { InfoError } from '../format/errors.ts';
import { closestSpelling, foldName } from '../format/names.ts';
import { openManual } from '../format/open.ts';
import { type HostedManual, MANUAL_FILES } from './catalog.ts';
import { downloadJson, type OnProgress, webSource } from './download.ts';
import { CONTENTS_PATH, type NameShard, type Piece, piecePath, shardOf, shardPath } from './pieces.ts';
import type { ShownImage } from './shown-image.ts';
import { findInBook, type FoundNode, remembering, type Volume, wholeVolume } from './volume.ts';

export async function openHosted(manual: HostedManual, root: URL, onProgress: OnProgress): Promise<Volume> {
  const folder = new URL(manual.folder, root);
  const json = remembering((path: string) => downloadJson<unknown>(new URL(path, folder)));
  let loaded: Book | undefined;
  const book = remembering<void, Book>(async () => {
    const source = webSource(new URL(MANUAL_FILES.info, folder), onProgress);
    return (loaded = new Book(await openManual(source, manual.main)));
  });

  const images = remembering<void, Map<string, ShownImage>>(
    async () => new Map((await json(MANUAL_FILES.images)) as [string, ShownImage][]),
  );

  async function image(src: string): Promise<ShownImage | undefined> {
    const found = (await images()).get(src);
    return found && { ...found, url: new URL(found.url, folder).href };
  }

  async function findInPieces(name: string, shards: number): Promise<FoundNode> {
    const folded = foldName(name);
    const rows = ((await json(shardPath(shardOf(name, shards)))) as NameShard).filter(
      ([known]) => foldName(known) === folded,
    );
    const spelling = closestSpelling(
      name,
      rows.map(([known]) => known),
    );
    const row = rows.find(([known]) => known === spelling);
    if (!row) throw new InfoError('no-node', manual.main, `has no node “${name}”`);

    const { facts, nodes } = (await json(piecePath(row[1]))) as Piece;
    const { source, navigation, targets } = nodes[row[2]];
    const spellings = new Map(targets);
    const names = {
      has: (asked: string) => spellings.get(asked) === asked,
      resolve: (asked: string) => spellings.get(asked),
    };
    return { source, names, navigation, facts, line: row[3] };
  }

  const { nameShards } = manual;
  if (!nameShards) return wholeVolume(await book(), image);
  return {
    find: async (name) => (loaded ? findInBook(loaded, name) : findInPieces(name, nameShards)),
    contents: () => json(CONTENTS_PATH) as Promise<ContentsEntry[]>,
    book,
    image,
  };
}
