import type { Block } from './tree.ts';

const LINES = 14;

/** The few blocks that a preview shows: the footnote, item or text at a line, or the start of the node. */
export function excerpt(blocks: Block[], line = 0): Block[] {
  const start = Math.max(
    0,
    blocks.findIndex(({ lastLine }) => lastLine >= line),
  );
  const first = blocks[start];
  if (!first) return [];
  if (first.type === 'footnotes')
    return (first.notes.findLast((note) => note.line <= line) ?? first.notes[0]).blocks;
  if (first.type === 'definition' && first.blocks[0]?.line < line) return excerpt(first.blocks, line);
  const isSelfContained = first.type === 'definition' || first.type === 'terms' || first.type === 'figure';
  const taken = isSelfContained
    ? [first]
    : blocks.slice(start, start + LINES).filter((block) => block.line < first.line + LINES);
  return taken
    .filter(({ type }) => type !== 'index' && type !== 'footnotes')
    .map((block) => shortened(block, line));
}

function shortened(block: Block, line: number): Block {
  if (block.type === 'menu') return { ...block, items: block.items.slice(0, LINES / 2) };
  if (block.type === 'definition') return { ...block, blocks: excerpt(block.blocks) };
  if (block.type !== 'terms') return block;
  const item = block.items.find(({ blocks }) => (blocks.at(-1)?.lastLine ?? 0) >= line) ?? block.items[0];
  return { ...block, items: [item] };
}
