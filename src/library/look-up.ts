// What needs a manual's table of entries. A built site has it worked out; elsewhere it is built here, once.
import { namesOfFragment } from '../address/page-name.ts';
import type { Manual } from '../document/manual.ts';
import type { NodeTree } from '../document/tree.ts';
import { codeLinksOf } from '../entries/code-links.ts';
import { findPlace } from '../entries/find-place.ts';
import { type EntryTable, entryTableOf } from '../entries/table.ts';
import { type CodeHabits, codeHabitsOf } from '../highlight/habits.ts';
import type { EntryAddress, LazyManual, NodeNotes } from './lazy-manual.ts';
import { pauses } from '../format/pause.ts';

const habits = new WeakMap<Manual, CodeHabits>();

export function habitsOf(manual: Manual): CodeHabits {
  if (!habits.has(manual)) habits.set(manual, codeHabitsOf(manual));
  return habits.get(manual)!;
}

export function notesFrom(manual: Manual, table: EntryTable, node: string, tree: NodeTree): NodeNotes {
  return {
    names: table.namesIn(node, tree),
    codeLinks: codeLinksOf(table, node, tree),
    codeHabits: habitsOf(manual),
  };
}

export async function notesOn(lazy: LazyManual, node: string, tree: NodeTree): Promise<NodeNotes> {
  if (lazy.prepared) return lazy.prepared.notesOn(node);
  const manual = await lazy.whole();
  return notesFrom(manual, await entryTableOf(manual, pauses()), node, tree);
}

/** Where a name leads that is no node's: to an entry, or to what it spells in texi2any's way. */
export async function lookUp(
  lazy: LazyManual,
  name: string,
): Promise<{ node: string; at?: string } | undefined> {
  const entry = await findEntry(lazy, name);
  if (entry) return entry;
  for (const spelling of namesOfFragment(name).filter((other) => other !== name)) {
    const asNode = (): Promise<{ node: string } | undefined> =>
      lazy.find(spelling).then(
        () => ({ node: spelling }),
        () => undefined,
      );
    const found = name.startsWith('index-')
      ? await findEntry(lazy, spelling)
      : ((await asNode()) ?? (await findEntry(lazy, spelling)));
    if (found) return found;
  }
  return undefined;
}

async function findEntry(lazy: LazyManual, name: string): Promise<EntryAddress | undefined> {
  if (lazy.prepared) return lazy.prepared.findEntry(name);
  const table = await entryTableOf(await lazy.whole(), pauses());
  const found = await findPlace(name, (other) => table.placesOf(other));
  return found && { node: found.node, at: found.name };
}
