import { lineId } from '../address/page-fragment.ts';
import type { Block, NodeTree } from '../document/tree.ts';
import { type Leaf, walk } from '../document/walk.ts';
import { lastAtOrBelow } from '../format/sorted.ts';
import type { Mark, RenderOptions } from './options.ts';

/** The options, and what had to be worked out from the whole tree before any of it is rendered. */
export interface View extends RenderOptions {
  /** The ids to put before a leaf. */
  idsAt: ReadonlyMap<Leaf, string[]>;
  /** The level of each heading and the label of each menu. */
  levels: ReadonlyMap<Block, number>;
  menuLabels: ReadonlyMap<Block, string>;
  /** The lasting name of the entry on each line. */
  entryNames: ReadonlyMap<number, string>;
}

/** Each block has a line marker, and a long one has more. */
const LINES_PER_MARKER = 10;

export function viewOf(tree: NodeTree, options: RenderOptions): View {
  const firstLeaves = new Map<number, Leaf>();
  const holders = new Set<Block>();
  const targets = new Set<number>();
  let markedText = '';
  let marker: { block: Block; line: number } | undefined;
  walk(tree.blocks, (item, block) => {
    if (block.type === 'heading') holders.add(block);
    if (!('line' in item) || (item.type === 'text' && !item.text.trim())) return;
    if (!firstLeaves.has(item.line)) firstLeaves.set(item.line, item);
    if (options.hasLineMarkers && (block !== marker?.block || item.line >= marker.line + LINES_PER_MARKER)) {
      marker = { block, line: item.line };
      targets.add(item.line);
    }
    if (item.type === 'footnoteMark')
      targets.add(item.line).add(typeof item.note === 'number' ? item.note : item.line);
    if (item.type === 'indexEntry' && item.see !== undefined) targets.add(item.target.line ?? item.line);
    if (item.type === 'text' && item.line === options.mark?.line)
      markedText += item.text.toLowerCase() + '\n';
  });
  for (const { line } of holders) targets.add(line);
  for (const block of tree.blocks) {
    if (block.type === 'index') for (const { entries } of block.groups) targets.add(entries[0].line);
  }

  const lines = [...firstLeaves.keys()].sort((a, b) => a - b);
  // Anchors often point at a blank line, or at a rule that is not shown.
  const shownLine = (line: number): number =>
    lines[lastAtOrBelow(lines, line - 1) + 1] ?? lines.at(-1) ?? line;

  const idsAt = new Map<Leaf, string[]>();
  const ownIds = [...targets].map((line): [number, string[]] => [line, [lineId(line, options.namespace)]]);
  const given = new Set<string>();
  for (const [line, ids] of [...ownIds, ...(options.ids ?? [])]) {
    const leaf = firstLeaves.get(shownLine(line));
    if (leaf && !idsAt.has(leaf)) idsAt.set(leaf, []);
    for (const id of ids) if (leaf && given.size < given.add(id).size) idsAt.get(leaf)!.push(id);
  }

  return {
    ...options,
    mark: options.mark && placeMark(options.mark, shownLine, markedText),
    idsAt,
    entryNames: new Map(options.permalinks?.entries.map(({ line, at }) => [line, at])),
    levels: headingLevels([...holders], tree, options.headingLevel ?? 1),
    menuLabels: menuLabels(tree, options.namespace),
  };
}

/** A hit that crosses a line end or a change of style marks its whole line. */
function placeMark({ line, text }: Mark, shownLine: (line: number) => number, textOfLine: string): Mark {
  return text && textOfLine.includes(text.toLowerCase()) ? { line, text } : { line: shownLine(line) };
}

/** Levels never skip, whatever ranks the author chose, and only the title has the top one. */
function headingLevels(headings: Block[], { blocks }: NodeTree, top: number): Map<Block, number> {
  const levels = new Map<Block, number>();
  let open: number[] = [];
  for (const heading of headings) {
    if (heading.type !== 'heading') continue;
    if (heading !== blocks[0]) open = [...open.filter((rank) => rank < heading.rank), heading.rank];
    levels.set(heading, Math.min(6, top + open.length));
  }
  return levels;
}

/** Screen readers list landmarks by label, so no two may share one. */
function menuLabels({ blocks }: NodeTree, namespace = ''): Map<Block, string> {
  const menus = blocks.filter(({ type }) => type === 'menu' || type === 'index');
  const labelOf = ({ type }: Block, index: number): string =>
    `${type === 'index' ? 'Index' : 'Menu'} ${namespace}${index > 0 || namespace ? index + 1 : ''}`.trim();
  return new Map(menus.map((menu, index) => [menu, labelOf(menu, index)]));
}

/** The attributes of a link to another line of the same node. */
export function jumpTo(line: number, view: View): { href: string } {
  return { href: view.lineHref?.(line) ?? `#${lineId(line, view.namespace)}` };
}

/** The lasting address of the entry on a line. */
export function permalinkOf(line: number, { entryNames, permalinks }: View): string | undefined {
  return entryNames.has(line) ? permalinks!.hrefOf(entryNames.get(line)!) : undefined;
}
