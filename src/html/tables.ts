import type { Block, BlockContent } from '../document/tree.ts';
import type { Draft, ReadBlocks } from './draft.ts';
import { proseOf } from './inlines.ts';
import { type Element, isElement, itemsOf } from './markup.ts';

/** The most columns or rows that one cell is taken to cover. */
const WIDEST_SPAN = 100;

/** The cells of each row. */
export function rowsOf(table: Element): Element[][] {
  const children = table.children.flatMap((child) => {
    if (isElement(child, 'caption', 'colgroup', 'col')) return [];
    return isElement(child, 'thead', 'tbody', 'tfoot') ? child.children : child;
  });
  return itemsOf({ ...table, children }, 'tr').map((row) => itemsOf(row, 'td', 'th'));
}

export function tableOf(table: Element, draft: Draft, blocksOf: ReadBlocks): Block[] {
  const caption = blocksOf(
    table.children.filter((child) => isElement(child, 'caption')),
    draft,
  );
  const cells = rowsOf(table);
  if (cells.length === 0) return caption;
  const firstInBody = cells.findIndex((row) => row.some(({ tag }) => tag === 'td'));
  const block = draft.spanned(() => {
    // The tree has no cell that spans others, so empty cells stand for the rest of one.
    const rows = cells.map((): Block[][] => []);
    cells.forEach((row, top) => {
      let left = 0;
      for (const cell of row) {
        while (rows[top][left]) left++;
        const [height, width] = [cell.attributes.rowspan, cell.attributes.colspan].map((span) =>
          Math.min(Number(span) || 1, WIDEST_SPAN),
        );
        for (const covered of rows.slice(top, top + height))
          for (let at = 0; at < width; at++) covered[left + at] = [];
        rows[top][left] = blocksOf([cell], draft);
      }
    });
    const filled = rows.map((row) => Array.from(row, (cell) => cell ?? []));
    const head = filled.splice(0, firstInBody < 0 ? filled.length : firstInBody);
    return { type: 'table' as const, head, rows: filled };
  });
  return [...caption, block];
}

/** A `@cartouche`, which is a table of one cell and perhaps a title. */
export function boxOf(table: Element, draft: Draft, blocksOf: ReadBlocks): BlockContent {
  const cells = rowsOf(table).flat();
  const title = proseOf(
    cells.filter(({ tag }) => tag === 'th'),
    draft,
  );
  if (title.length > 0) draft.addPassage([title]);
  return {
    type: 'sidebar',
    title,
    blocks: blocksOf(
      cells.filter(({ tag }) => tag === 'td'),
      draft,
    ),
  };
}
