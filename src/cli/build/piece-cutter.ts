import type { Manual, Navigation } from '../../document/manual.ts';
import type { NodeSource } from '../../document/context.ts';
import type { NodeTree } from '../../document/tree.ts';
import { typeset } from '../../document/typeset.ts';
import type { InfoNode } from '../../format/node-table.ts';
import type { Names } from '../../format/names.ts';
import {
  CONTENTS_PATH,
  type NameShard,
  type Piece,
  type PieceNode,
  piecePath,
  shardOf,
  shardPath,
} from '../../library/hosted/pieces.ts';
import { factsOf } from '../../library/lazy-manual.ts';

/** A smaller manual downloads whole about as fast as its pieces would. */
const SMALLEST_TO_CUT = 256 * 1024;
const PIECE_CHARACTERS = 48 * 1024;
const NAMES_PER_SHARD = 800;

/** Into how many files a manual's names are split, or nothing if it is to stay whole. */
export function shardCountOf(manual: Manual): number | undefined {
  const size = manual.files.reduce((sum, { bytes }) => sum + bytes.length, 0);
  // Only the whole manual can say which subfile a name is missing with.
  return size < SMALLEST_TO_CUT || manual.faults.length > 0
    ? undefined
    : Math.ceil(manual.allNames().length / NAMES_PER_SHARD);
}

/** Takes a manual's nodes in file order and writes its pieces. */
export class PieceCutter {
  private readonly manual: Manual;
  private readonly write: (path: string, content: unknown) => void;
  private readonly shards: NameShard[];
  private nodes: PieceNode[] = [];
  private size = 0;
  private piece = 0;

  constructor(manual: Manual, shards: number, write: (path: string, content: unknown) => void) {
    this.manual = manual;
    this.write = write;
    this.shards = Array.from({ length: shards }, () => []);
  }

  /** Gives the node's tree, since it has to be typeset here anyway. */
  add(node: InfoNode, source: NodeSource, navigation: Navigation): NodeTree {
    const { manual } = this;
    if (this.size + source.text.length > PIECE_CHARACTERS) this.flush();
    const targets = new Map<string, string>();
    const tree = typeset(source, noting(manual, targets));

    const aliases = node === manual.top && !manual.has('Top') ? ['Top'] : [];
    for (const name of [node.name, ...aliases]) this.addName(name);
    for (const { name, line } of source.anchors) if (manual.nodeOf(name) === node) this.addName(name, line);
    this.nodes.push({ source, navigation, targets: [...targets] });
    this.size += source.text.length;
    return tree;
  }

  finish(): void {
    this.flush();
    this.shards.forEach((shard, index) => this.write(shardPath(index), shard));
    this.write(CONTENTS_PATH, this.manual.contents());
  }

  private addName(name: string, line?: number): void {
    const place = [name, this.piece, this.nodes.length] as const;
    this.shards[shardOf(name, this.shards.length)].push(line ? [...place, line] : [...place]);
  }

  private flush(): void {
    if (this.nodes.length === 0) return;
    this.write(piecePath(this.piece++), { facts: factsOf(this.manual), nodes: this.nodes } satisfies Piece);
    [this.nodes, this.size] = [[], 0];
  }
}

/** Answers as the manual does, and notes each name that is found. */
function noting(manual: Names, found: Map<string, string>): Names {
  return {
    has: (name) => manual.has(name) && !!found.set(name, name),
    resolve(name) {
      const spelling = manual.resolve(name);
      if (spelling !== undefined) found.set(name, spelling);
      return spelling;
    },
  };
}
