import type { Manual } from '../../document/manual.ts';
import type { NodeTree } from '../../document/tree.ts';
import { linkCode } from '../../entries/link-code.ts';
import { type PageEntry, pageEntriesOf } from '../../entries/page-entries.ts';
import { entryTableOf } from '../../entries/table.ts';
import type { Colours } from '../../highlight/colours.ts';
import { colourExamples } from '../../highlight/examples.ts';
import type { NodeNotes } from '../../library/lazy-manual.ts';
import { notesFrom } from '../../library/look-up.ts';

/** A node's tree with its code linked, and what else a built page shows beyond `render`. */
export interface RefinedTree {
  tree: NodeTree;
  entries: PageEntry[];
  colours: Colours;
  notes: NodeNotes;
}

export async function refineTree(manual: Manual, node: string, tree: NodeTree): Promise<RefinedTree> {
  const notes = notesFrom(manual, await entryTableOf(manual), node, tree);
  const colours = await colourExamples(tree, notes.codeHabits);
  return { tree: linkCode(tree, notes.codeLinks), entries: pageEntriesOf(tree), colours, notes };
}
