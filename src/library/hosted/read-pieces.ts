import { encodePart } from '../../address/percent.ts';
import { InfoError } from '../../format/errors.ts';
import { closestSpelling, foldName } from '../../format/names.ts';
import { downloadJson } from '../download.ts';
import type { FoundNode, LazyManual, NodeNotes } from '../lazy-manual.ts';
import {
  type EntryShard,
  type NamedPiece,
  type NameShard,
  type Piece,
  PIECE_FILES,
  shardOf,
} from './pieces.ts';

/** Fetches a file of the manual's folder, once. */
export type Json = <Content>(path: string) => Promise<Content>;

/** `serve` cuts a piece for the name that is asked for. It has none for a name that leads nowhere. */
export async function findServed(name: string, folder: URL): Promise<FoundNode | undefined> {
  const url = new URL(`${PIECE_FILES.byName}?name=${encodePart(name)}`, folder);
  return downloadJson<NamedPiece>(url).then(foundIn, () => undefined);
}

/** A built site has its pieces ready, and shards that say which piece a name is in. */
export function builtPieces(
  main: string,
  shards: number,
  json: Json,
  folder: URL,
): Required<Pick<LazyManual, 'find' | 'prepared'>> {
  async function rowOf<Row extends [string, ...unknown[]]>(
    name: string,
    pathOf: (shard: number) => string,
  ): Promise<Row | undefined> {
    const folded = foldName(name);
    const rows = (await json<Row[]>(pathOf(shardOf(name, shards)))).filter(
      ([known]) => foldName(known) === folded,
    );
    const spelling = closestSpelling(
      name,
      rows.map(([known]) => known),
    );
    return rows.find(([known]) => known === spelling);
  }

  async function locate(name: string): Promise<NameShard[number]> {
    const row = await rowOf<NameShard[number]>(name, PIECE_FILES.names);
    if (!row) throw new InfoError('no-node', main, `has no node “${name}”`);
    return row;
  }

  return {
    async find(name) {
      const [, piece, index, line] = await locate(name);
      const { facts, nodes } = await json<Piece>(PIECE_FILES.piece(piece));
      return foundIn({ facts, node: nodes[index], line });
    },
    prepared: {
      async notesOn(node) {
        const [, piece, index] = await locate(node);
        return (await json<NodeNotes[]>(PIECE_FILES.notes(piece)))[index];
      },
      async findEntry(name) {
        const row = await rowOf<EntryShard[number]>(name.replace(/\(\)$/, ''), PIECE_FILES.entries);
        return row && { at: row[0], node: row[1] };
      },
      // It is read into another form, so it need not be remembered.
      nameData: () => downloadJson(new URL(PIECE_FILES.nameData, folder)),
    },
  };
}

function foundIn({ facts, node: { targets, ...node }, line }: NamedPiece): FoundNode {
  const spellings = new Map(targets);
  const names = {
    has: (asked: string) => spellings.get(asked) === asked,
    resolve: (asked: string) => spellings.get(asked),
  };
  return { ...node, names, facts, line };
}
