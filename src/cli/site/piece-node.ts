import type { NodeTree } from '../../document/tree.ts';
import type { Manual } from '../../document/manual.ts';
import { typeset } from '../../document/typeset.ts';
import type { Names } from '../../format/names.ts';
import type { InfoNode } from '../../format/node-table.ts';
import type { PieceNode } from '../../library/hosted/pieces.ts';

/** A smaller manual is downloaded and read about as fast as its pieces would be. */
export const SMALLEST_TO_CUT = 256 * 1024;

/** All that the app needs to show a node without its manual. The tree comes with it, since it has to be made here anyway. */
export function pieceNodeOf(manual: Manual, node: InfoNode): { pieceNode: PieceNode; tree: NodeTree } {
  const source = manual.sourceOf(node);
  const targets = new Map<string, string>();
  const tree = typeset(source, noting(manual, targets));
  const pieceNode = {
    source,
    title: manual.titleOf(node),
    navigation: manual.navigationOf(node),
    targets: [...targets],
  };
  return { pieceNode, tree };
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
