import { calloutOf, quotationOf } from '../document/blocks/callout.ts';
import type { Block, BlockContent, Inline } from '../document/tree.ts';
import { plainText } from '../document/walk.ts';
import type { Draft } from './draft.ts';
import { examplesOf, isExample } from './examples.ts';
import { isFormula } from './formulas.ts';
import { proseOf } from './inlines.ts';
import { isHidden } from './left-out.ts';
import { descriptionsOf, listOf } from './lists.ts';
import { BLOCK_TAG, type Element, hasClass, isBlank, isElement, type Markup } from './markup.ts';
import { floatListOf, indexOf, isMenu, menuOf } from './menus.ts';
import { boxOf, tableOf } from './tables.ts';

type Alignment = { isCentered?: true; isFlushRight?: true };

const CAPTION = /^(?:float-caption|caption|type-number-float)$/;

export function blocksOf(nodes: Markup[], draft: Draft, alignment: Alignment = {}): Block[] {
  const blocks: Block[][] = [];
  let text: Markup[] = [];
  for (const node of nodes) {
    if (isElement(node) && isHidden(node)) continue;
    if (isElement(node) && holdsBlocks(node)) {
      blocks.push(paragraphOf(text, draft, alignment), blocksOfElement(node, draft, alignment));
      text = [];
    } else text.push(node);
  }
  return [...blocks.flat(), ...paragraphOf(text, draft, alignment)];
}

function holdsBlocks({ tag, children }: Element): boolean {
  return BLOCK_TAG.test(tag) || children.some((child) => isElement(child) && holdsBlocks(child));
}

function blocksOfElement(element: Element, draft: Draft, alignment: Alignment): Block[] {
  const { tag, children } = element;
  const one = (make: () => BlockContent): Block[] => [draft.spanned(make)];
  if (isFormula(element)) return paragraphOf([element], draft, {});
  draft.noteId(element);
  if (/^h\d$/.test(tag)) return headingOf(element, draft);
  if (isExample(element)) return examplesOf(element, draft, blocksOf);
  if (tag === 'ul' || tag === 'ol') return listOf(element, draft, blocksOf);
  if (hasClass(element, /^listoffloats$/)) return one(() => floatListOf(element, draft));
  if (tag === 'dl') return descriptionsOf(element, draft, blocksOf);
  if (tag === 'table' && isMenu(element)) return one(() => menuOf(element, draft));
  if (tag === 'table' && hasClass(element, /^index-\w+$|-entries-printindex$/))
    return one(() => indexOf(element, draft));
  if (tag === 'table' && hasClass(element, /^cartouche$/)) return one(() => boxOf(element, draft, blocksOf));
  if (tag === 'table') return tableOf(element, draft, blocksOf);
  if (tag === 'figure' || hasClass(element, /^float$/)) return one(() => figureOf(element, draft));
  if (tag === 'blockquote') return one(() => quotationIn(element, draft));
  if (tag === 'hr') return [draft.passage({ type: 'divider' as const }, [])];
  const content = BLOCK_TAG.test(tag) ? children : children.map((child) => styledLike(element, child));
  return blocksOf(content, draft, alignmentOf(element) ?? alignment);
}

/** Raw HTML may open a link or a style round whole paragraphs. The tree has it inside each. */
function styledLike({ tag, attributes }: Element, node: Markup): Markup {
  const style = { tag, attributes: { ...attributes, id: undefined, name: undefined } };
  if (!isElement(node) || !holdsBlocks(node)) return { ...style, children: [node] };
  return node.tag === 'p' ? { ...node, children: [{ ...style, children: node.children }] } : node;
}

function alignmentOf(element: Element): Alignment | undefined {
  const { align } = element.attributes;
  if (element.tag === 'center' || align === 'center' || hasClass(element, /^center$/))
    return { isCentered: true };
  return align === 'right' || hasClass(element, /^flushright/) ? { isFlushRight: true } : undefined;
}

function paragraphOf(nodes: Markup[], draft: Draft, alignment: Alignment): Block[] {
  const content = nodes.every(isBlank) ? [] : proseOf(nodes, draft);
  if (content.length === 0) return [];
  const [first] = content;
  const callout = calloutOf(plainText(content))?.kind;
  const isPicture = content.length === 1 && first.type === 'image' && !alignment.isCentered;
  const block: BlockContent = isPicture
    ? { type: 'picture', image: first }
    : { type: 'paragraph', ...alignment, ...(callout && { callout }), content };
  return [draft.passage(block, [content])];
}

function headingOf(element: Element, draft: Draft): Block[] {
  const content = proseOf(element.children, draft);
  // A chapter is <h2>, and both kinds of subsection are <h4>.
  const rank = hasClass(element, /subsub/) ? 4 : Math.min(4, Math.max(1, Number(element.tag[1]) - 1));
  if (content.length === 0) return [];
  draft.startLine();
  return [draft.passage({ type: 'heading' as const, rank, content }, [content])];
}

function quotationIn(element: Element, draft: Draft): BlockContent {
  const blocks = blocksOf(element.children, draft);
  if (hasClass(element, /indentedblock/)) return { type: 'quotation', isIndentedOnly: true, blocks };
  return blocks.length > 0 ? quotationOf(blocks) : { type: 'quotation', blocks };
}

function figureOf({ children }: Element, draft: Draft): BlockContent {
  const isCaption = (node: Markup): boolean =>
    isElement(node) && (node.tag === 'figcaption' || hasClass(node, CAPTION));
  const blocks = blocksOf(
    children.filter((child) => !isCaption(child)),
    draft,
  );
  const caption = proseOf(children.filter(isCaption), draft);
  const label: Inline[] = caption[0]?.type === 'strong' ? caption[0].children : [];
  if (label.length > 0) caption.shift();
  draft.addPassage([label, caption]);
  return { type: 'figure', label, caption, blocks };
}
