import { aimCrossReferences } from '../document/blocks/index-menu.ts';
import type { Block, Footnote, NodeTree } from '../document/tree.ts';
import { plainText, walk } from '../document/walk.ts';
import { blocksOf } from './blocks.ts';
import { Draft, type Surroundings } from './draft.ts';
import { parseMarkup } from './markup.ts';
import type { Page } from './pages.ts';

export interface ReadPage {
  tree: NodeTree;
  /** The line of each id. */
  ids: Map<string, number>;
  /** The text on each line, by its number. */
  lines: string[];
}

/** A page as a tree whose lines are those of `infoText`, the same node in Info. */
export function readPage(name: string, page: Page, infoText: string, manual: Surroundings): ReadPage {
  const draft = new Draft(manual, new Map(page.notes.map(({ id, label }) => [id, label])));
  const blocks = blocksOf(parseMarkup(page.html), draft);
  const notes: Footnote[] = [];
  const footnotes = draft.spanned(() => {
    for (const { id, label, html } of page.notes) {
      draft.startLine();
      const note = { tag: 'div', attributes: { id }, children: parseMarkup(html) };
      notes.push(draft.placed(() => ({ label, blocks: blocksOf([note], draft) })));
    }
    return { type: 'footnotes' as const, notes };
  });
  if (notes.length > 0) blocks.push(footnotes);

  const { ids, lines } = draft.finish(infoText);
  connectNotes(blocks, notes);
  connectCrossReferences(blocks, name);
  const title = blocks[0]?.type === 'heading' ? { title: plainText(blocks[0].content) } : {};
  return { tree: { ...title, blocks }, ids, lines };
}

function connectNotes(blocks: Block[], notes: Footnote[]): void {
  walk(notes.length > 0 ? blocks : [], (item) => {
    if (item.type !== 'footnoteMark') return;
    const note = notes.find(({ label }) => label === item.label)!;
    item.note = note.line;
    note.mark ??= item.line;
  });
}

function connectCrossReferences(blocks: Block[], node: string): void {
  for (const block of blocks) {
    const entries = block.type === 'index' ? block.groups.flatMap((group) => group.entries) : [];
    for (const entry of entries) if (entry.see) entry.target = { node };
    aimCrossReferences(entries);
  }
}
