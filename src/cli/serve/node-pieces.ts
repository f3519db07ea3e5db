// What lets the app show a large manual's first node and its contents while it is still reading the file.
import type { Manual } from '../../document/manual.ts';
import { InfoError } from '../../format/errors.ts';
import { contentsOf } from '../../library/contents.ts';
import { type NamedPiece, PIECE_FILES } from '../../library/hosted/pieces.ts';
import { factsOf } from '../../library/lazy-manual.ts';
import { pieceNodeOf } from '../site/piece-node.ts';

/** The JSON at a path in the manual's folder, if it is one of the pieces. `name` comes from the query. */
export async function pieceAt(
  manual: Manual,
  path: string,
  name: string | null,
): Promise<string | undefined> {
  if (path === PIECE_FILES.contents) return JSON.stringify(await contentsOf(manual));
  if (path !== PIECE_FILES.byName || name === null) return undefined;
  try {
    const { node, line } = manual.find(name);
    return JSON.stringify({
      facts: factsOf(manual),
      node: pieceNodeOf(manual, node).pieceNode,
      line,
    } satisfies NamedPiece);
  } catch (error) {
    // The app then reads the manual itself, and can say why.
    if (error instanceof InfoError) return undefined;
    throw error;
  }
}
