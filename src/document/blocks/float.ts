import { lastAtOrBelow } from '../../format/sorted.ts';
import type { NodeSource } from '../context.ts';
import { parseProse, pieceOf } from '../inlines/index.ts';
import { PARAGRAPH_INDENT } from '../layout.ts';
import { contentOf, isBlank } from '../lines.ts';
import type { Block } from '../tree.ts';
import { endOfParagraph } from './paragraph.ts';
import type { BlockRule, Scope } from './scope.ts';

/** `Figure 12.1: `, `Figure: `, `Figure 12.1` or `12.1` */
const CAPTION =
  /^(?:(\p{L}[\p{L}-]{0,30}(?: \p{L}{1,30})?)[ \xa0]?)?((?:[A-Z]\.)?\d+(?:\.\d+)?)?(?:[ \xa0]?:(?: +|$)|$)/u;
/** Any word can be a type, but after an example most words with a colon only start a remark. */
export const USUAL_TYPES = /^(Figure|Table|Example|Listing|Program|LiteralBlock)$/;
const MOST_BLOCKS = 40;
/** The label of a float that starts its container may stand on the blank lines above. */
const LABEL_REACH = 3;

/** A caption, which takes in the blocks back to the float's label. */
export const float: BlockRule = (scope, at) => {
  const { lines, margin, blocks, context } = scope;
  const mayBeCaption = lines[at].indent === margin && blocks.length > 0;
  const caption = mayBeCaption ? CAPTION.exec(contentOf(lines[at])) : null;
  if (!caption || !(caption[1] || caption[2])) return undefined;
  const [lead, type = '', number] = caption;
  const next = endOfParagraph(scope, at);
  const hasText = lead.length < contentOf(lines[at]).length;
  if (
    (!hasText && next > at + 1) ||
    (!isBlank(lines[next]) && lines[next].indent > margin + PARAGRAPH_INDENT)
  )
    return undefined;

  const absorbs = number ? sizeOfLabelled(scope, type) : Number(isUnlabelled(blocks.at(-1)!, type, hasText));
  if (absorbs === 0) return undefined;
  const [first, ...rest] = lines.slice(at, next).map(pieceOf);
  const label = parseProse([{ ...first, text: lead }], context);
  const text = parseProse([{ ...first, text: first.text.slice(lead.length) }, ...rest], context);
  return { block: { type: 'figure', label, caption: text, blocks: blocks.slice(-absorbs) }, next, absorbs };
};

function isUnlabelled(content: Block, type: string, hasText: boolean): boolean {
  if (USUAL_TYPES.test(type))
    return hasText
      ? content.type !== 'heading' && isExhibit(content)
      : content.type === 'picture' || content.type === 'table';
  return hasText && /^\p{Lu}\p{L}+$/u.test(type) && type !== 'Note' && content.type === 'picture';
}

function isExhibit({ type }: Block): boolean {
  return type === 'picture' || type === 'table' || type === 'example';
}

/** Only a float with a label is numbered, and the label is an anchor at its start. */
function sizeOfLabelled({ blocks, context }: Scope, type: string): number {
  const anchorLines = anchorLinesOf(context.source);
  const last = blocks.at(-1)!;
  for (let count = 1; count <= Math.min(MOST_BLOCKS, blocks.length) && !context.dialect.isSphinx; count++) {
    const block = blocks.at(-count)!;
    if (block.type === 'heading' || block.type === 'figure' || block.type === 'menu') break;
    const anchor = anchorLines[lastAtOrBelow(anchorLines, block.lastLine)];
    if (anchor > (blocks.at(-count - 1)?.lastLine ?? block.line - LABEL_REACH)) return count;
  }
  return Number(last.type === 'picture' || (isExhibit(last) && USUAL_TYPES.test(type)));
}

const sortedAnchorLines = new WeakMap<NodeSource, number[]>();

function anchorLinesOf(source: NodeSource): number[] {
  if (!sortedAnchorLines.has(source))
    sortedAnchorLines.set(
      source,
      source.anchors.map(({ line }) => line).sort((a, b) => a - b),
    );
  return sortedAnchorLines.get(source)!;
}
