import type { Manual } from '../../document/manual.ts';
import { entryTableOf } from '../../entries/table.ts';
import type { InfoNode } from '../../format/node-table.ts';
import {
  type EntryShard,
  type NameShard,
  type Piece,
  PIECE_FILES,
  type PieceNode,
  shardOf,
} from '../../library/hosted/pieces.ts';
import { factsOf, type NodeNotes } from '../../library/lazy-manual.ts';
import { writeNameData } from '../../search/name-data.ts';
import { SMALLEST_TO_CUT } from '../site/piece-node.ts';

const PIECE_CHARACTERS = 48 * 1024;
const NAMES_PER_SHARD = 800;

/** Into how many files a manual's names are split, or nothing if it is to stay whole. */
export function shardCountOf(manual: Manual): number | undefined {
  // Only the whole manual can say which subfile a name is missing with.
  return manual.size < SMALLEST_TO_CUT || manual.faults.length > 0
    ? undefined
    : Math.ceil(manual.allNames().length / NAMES_PER_SHARD);
}

/** Takes a manual's nodes in file order and writes its pieces. */
export class PieceCutter {
  private readonly manual: Manual;
  private readonly write: (path: string, content: unknown) => void;
  private readonly shards: NameShard[];
  private nodes: PieceNode[] = [];
  private notes: NodeNotes[] = [];
  private size = 0;
  private piece = 0;

  constructor(manual: Manual, shards: number, write: (path: string, content: unknown) => void) {
    this.manual = manual;
    this.write = write;
    this.shards = Array.from({ length: shards }, () => []);
  }

  add(node: InfoNode, pieceNode: PieceNode, notes: NodeNotes): void {
    const { manual } = this;
    const { source } = pieceNode;
    if (this.size + source.text.length > PIECE_CHARACTERS) this.flush();
    const aliases = node === manual.top && !manual.has('Top') ? ['Top'] : [];
    for (const name of [node.name, ...aliases]) this.addName(name);
    for (const { name, line } of source.anchors) if (manual.nodeOf(name) === node) this.addName(name, line);
    this.nodes.push(pieceNode);
    this.notes.push(notes);
    this.size += source.text.length;
  }

  async finish(): Promise<void> {
    const { manual, shards } = this;
    this.flush();
    const entries = shards.map((): EntryShard => []);
    for (const { name, node } of (await entryTableOf(manual)).allPlaces())
      entries[shardOf(name, shards.length)].push([name, node]);
    shards.forEach((shard, index) => this.write(PIECE_FILES.names(index), shard));
    entries.forEach((shard, index) => this.write(PIECE_FILES.entries(index), shard));
    this.write(PIECE_FILES.contents, manual.contents());
    this.write(PIECE_FILES.nameData, await writeNameData(manual));
  }

  private addName(name: string, line?: number): void {
    const place = [name, this.piece, this.nodes.length] as const;
    this.shards[shardOf(name, this.shards.length)].push(line ? [...place, line] : [...place]);
  }

  private flush(): void {
    if (this.nodes.length === 0) return;
    this.write(PIECE_FILES.piece(this.piece), {
      facts: factsOf(this.manual),
      nodes: this.nodes,
    } satisfies Piece);
    this.write(PIECE_FILES.notes(this.piece++), this.notes);
    [this.nodes, this.notes, this.size] = [[], [], 0];
  }
}
