// A manual's titles and entries as JSON that compresses well, so that a built site can look names up
// before it has the text.
import type { Manual } from '../document/manual.ts';
import type { EntryKind, Pause } from '../entries/entry.ts';
import { EntryTable, entryTableOf } from '../entries/table.ts';
import { NameIndex, namedNodesOf } from './name-index.ts';

/** Each list is a column. Like values stand together, and numbers are steps from a like one. */
export interface NameData {
  nodes: {
    names: string[];
    /** Empty where it is the name. */ titles: string[];
    /** 0 for none. */ parents: number[];
  };
  entries: { kinds: EntryKind[]; labels: string[]; categories: string[]; nodes: number[]; lines: number[] };
}

export async function writeNameData(manual: Manual): Promise<NameData> {
  const nodes = await namedNodesOf(manual, () => undefined);
  const { entries } = await entryTableOf(manual);
  const places = entries.map(({ node }) => manual.nodeOf(node)!.index);
  return {
    nodes: {
      names: nodes.map(({ name }) => name),
      titles: nodes.map(({ name, title }) => (title === name ? '' : title)),
      parents: nodes.map(({ parent }, place) => place - (parent ?? place)),
    },
    entries: {
      kinds: entries.map(({ kind }) => kind),
      labels: entries.map(({ label }) => label),
      categories: entries.map(({ category }) => category ?? ''),
      nodes: places.map((place, at) => place - (places[at - 1] ?? 0)),
      lines: entries.map(({ line }, at) => line - (places[at] === places[at - 1] ? entries[at - 1].line : 0)),
    },
  };
}

export async function readNameData({ nodes, entries }: NameData, pause: Pause): Promise<NameIndex> {
  let [place, line] = [0, 0];
  const rows = entries.kinds.map((kind, at) => {
    place += entries.nodes[at];
    line = entries.lines[at] + (entries.nodes[at] === 0 ? line : 0);
    return {
      kind,
      label: entries.labels[at],
      node: nodes.names[place],
      line,
      category: entries.categories[at] || undefined,
    };
  });
  const named = nodes.names.map((name, at) => ({
    name,
    title: nodes.titles[at] || name,
    parent: nodes.parents[at] === 0 ? undefined : at - nodes.parents[at],
  }));
  return NameIndex.build(named, await EntryTable.build(rows, pause), pause);
}
