import { type Manual, openManual, type ContentsEntry } from '../../document/manual.ts';
import { InfoError } from '../../format/errors.ts';
import { closestSpelling, foldName } from '../../format/names.ts';
import { type HostedManual, MANUAL_FILES } from './catalog.ts';
import { downloadJson, type OnProgress, webSource } from '../download.ts';
import { CONTENTS_PATH, type NameShard, type Piece, piecePath, shardOf, shardPath } from './pieces.ts';
import type { PageImage } from '../page-image.ts';
import { findInManual, type FoundNode, remembering, type LazyManual, loadedManual } from '../lazy-manual.ts';

export async function openHosted(
  manual: HostedManual,
  root: URL,
  onProgress: OnProgress,
): Promise<LazyManual> {
  const folder = new URL(manual.folder, root);
  const json = remembering((path: string) => downloadJson<unknown>(new URL(path, folder)));
  let loaded: Manual | undefined;
  const whole = remembering<void, Manual>(async () => {
    const source = webSource(new URL(MANUAL_FILES.info, folder), onProgress);
    return (loaded = await openManual(source, manual.main));
  });

  const images = remembering<void, Map<string, PageImage>>(
    async () => new Map((await json(MANUAL_FILES.images)) as [string, PageImage][]),
  );

  async function image(src: string): Promise<PageImage | undefined> {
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
  if (!nameShards) return loadedManual(await whole(), image);
  return {
    find: async (name) => (loaded ? findInManual(loaded, name) : findInPieces(name, nameShards)),
    contents: () => json(CONTENTS_PATH) as Promise<ContentsEntry[]>,
    whole,
    image,
  };
}
