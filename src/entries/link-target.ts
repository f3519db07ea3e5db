// Chooses the one place that a name in running text stands for. A wrong link is worse than none.
import { splitTitle } from '../document/title-number.ts';
import { nameInTitle, namesOf } from './entry-names.ts';
import { type Entry, NODE_START } from './entry.ts';
import type { EntryTable } from './table.ts';

export interface LinkTarget {
  node: string;
  at?: string;
}

/** Any program has these. */
const COMMON_OPTION = /^--(?:help|version|verbose|quiet|debug)$/;
/** What running text means by a plain word in code. A debugger's command or an instruction is a mere namesake. */
const CODE_CATEGORY =
  /function|procedure|method|macro|form|syntax|primitive|generic|variable|data|constant|attribute|class|type|exception|option|hook|^command$|^$/i;

const optionNodes = new WeakMap<EntryTable, string | undefined>();

/** Where `name` leads when the node `from` mentions it. */
export function linkTargetOf(table: EntryTable, name: string, from: string): LinkTarget | undefined {
  const named = table
    .namesakesOf(name)
    .filter((entry) => entry.kind !== 'heading' && namesOf(entry).includes(name));
  const described = named.filter(({ kind }) => kind !== 'index');
  const real = described.filter((entry) => table.targetOf(entry) === undefined);
  const at = (node: string | undefined): LinkTarget | undefined =>
    node === undefined
      ? undefined
      : { node, ...(named.some((entry) => entry.node === node) && { at: name }) };
  if (name.startsWith('-')) return at(nodeOfOption(table, name, real, from));

  // An entry that only says "See …" names the real one, also among several.
  const pointers = described.filter((entry) => !real.includes(entry));
  const pointedTo = real.filter(({ node }) => pointers.some((entry) => table.targetOf(entry) === node));
  if (real.length === 0) {
    const definitions = pointers.filter(({ kind }) => kind === 'definition');
    return at(onlyOf(definitions.map((entry) => table.targetOf(entry)!)));
  }
  const entry = soleEntryOf(pointedTo.length > 0 ? pointedTo : real);
  if (!entry) return undefined;
  if (entry.kind === 'definition') {
    const isMeant = entry.node === from || /[^a-z]/.test(name) || CODE_CATEGORY.test(entry.category ?? '');
    return isMeant && (entry.label === name || name.includes('.')) ? at(entry.node) : undefined;
  }
  // Tables list all sorts of things. Only the index shows that a term is defined there.
  if (!real.some((each) => table.isIndexed(each))) return undefined;
  // Where the index gives whole other nodes for the name, the term may be a namesake of another kind.
  // The node with the name in its title is then the one to trust.
  const others = named.filter(
    ({ kind, label, node, line }) =>
      kind === 'index' && label === name && line <= NODE_START && node !== entry.node,
  );
  if (others.length === 0 || entry.node === from) return at(entry.node);
  const titledWith = (word: string): string[] =>
    others
      .map(({ node }) => node)
      .filter((node) => ` ${titleOf(table, node).toLowerCase()}`.includes(` ${word.toLowerCase()}`));
  return at(onlyOf(titledWith(name)) ?? onlyOf(titledWith(name.replace(/^\W+/, ''))));
}

/** An option is that of the node itself, of its command, or of a manual that is about one command. */
function nodeOfOption(table: EntryTable, name: string, entries: Entry[], from: string): string | undefined {
  const nodes = entries.filter(({ kind }) => kind === 'option').map(({ node }) => node);
  if (nodes.includes(from)) return from;
  const command = commandOf(table, from);
  const own = nodes.filter((node) => command !== undefined && commandOf(table, node) === command);
  if (own.length > 0) return onlyOf(own);
  const isSpecific = name.startsWith('--') && !COMMON_OPTION.test(name);
  return isSpecific && onlyOf(nodes) === optionNodeOf(table) ? optionNodeOf(table) : undefined;
}

/** The nearest node from this one up that is about one command. */
function commandOf(table: EntryTable, node: string): string | undefined {
  const own = table.manual.nodeOf(node)!;
  return [...table.manual.outline.ancestorsOf(own).slice(1), own]
    .map(({ name }) => name)
    .findLast((name) => nameInTitle(name) ?? nameInTitle(titleOf(table, name)));
}

/** The node that describes most of the manual's long options. A manual of many commands has none. */
function optionNodeOf(table: EntryTable): string | undefined {
  if (!optionNodes.has(table)) {
    const options = table.entries.filter(({ kind, label }) => kind === 'option' && label.includes('--'));
    // Entries are in file order, so a node that has most of them has the middle one.
    const middle = options[options.length >> 1]?.node;
    const hasMost = options.filter(({ node }) => node === middle).length > options.length / 2;
    optionNodes.set(table, hasMost ? middle : undefined);
  }
  return optionNodes.get(table);
}

/** The signatures of one function are one definition. The methods of two classes are not. */
function soleEntryOf(entries: Entry[]): Entry | undefined {
  const [first] = entries;
  const isSame = ({ node, kind, category, label }: Entry): boolean =>
    node === first.node &&
    kind === first.kind &&
    category === first.category &&
    (kind !== 'definition' || label === first.label);
  return entries.every(isSame) ? first : undefined;
}

function titleOf({ manual }: EntryTable, node: string): string {
  return splitTitle(manual.titleOf(manual.nodeOf(node)!)).text;
}

function onlyOf(nodes: string[]): string | undefined {
  return new Set(nodes).size === 1 ? nodes[0] : undefined;
}
