import type { Names, Target } from '../format/names.ts';
import { parseFootnotes, splitFootnotes } from './blocks/footnotes.ts';
import { parseBlocks } from './blocks/index.ts';
import { contextOf, type NodeSource } from './context.ts';
import { linkMarksToAddresses, settleMarks } from './inlines/footnote-mark.ts';
import { readLines } from './lines.ts';
import type { Block, FootnoteMark, NodeTree } from './tree.ts';
import { markVariables } from './variables/index.ts';
import { plainText, walk } from './walk.ts';
import { alignWrappedReferences } from './wrapped-references.ts';

/** Recovers a node's structure from its layout: blocks first, then the inlines in each. */
export function typeset(source: NodeSource, names: Names): NodeTree {
  const { lines, images } = readLines(source.text);
  if (/\*[Nn]ote/.test(source.text)) alignWrappedReferences(lines);
  const { body, notes } = splitFootnotes(lines, source.name);
  const footnoteLines = new Map(notes.map((note) => [note.label, note.lines[0].number]));
  const context = { ...contextOf(source, names, images), footnoteLines };
  const blocks = parseBlocks(body, 0, context);

  if (notes.length > 0) {
    const candidates = footnoteMarksIn(blocks);
    const marks = new Map<string, number | Target>([
      ...settleMarks(candidates),
      ...(source.footnoteMarks ?? []),
    ]);
    const footnotes = parseFootnotes(notes, context);
    linkMarksToAddresses(candidates, footnotes);
    blocks.push({
      type: 'footnotes',
      notes: footnotes.map((note) =>
        marks.has(note.label) ? { ...note, mark: marks.get(note.label) } : note,
      ),
      line: notes[0].lines[0].number,
      lastLine: lines.at(-1)!.number,
    });
  }
  // Sphinx quotes its variables, which the inline rules see to.
  if (!source.dialect.isSphinx) markVariables(blocks, source);
  return blocks[0]?.type === 'heading' ? { title: plainText(blocks[0].content), blocks } : { blocks };
}

export function footnoteMarksIn(blocks: Block[]): FootnoteMark[] {
  const marks: FootnoteMark[] = [];
  walk(blocks, (item) => item.type === 'footnoteMark' && marks.push(item));
  return marks;
}
