import type { Target } from '../format/names.ts';
import type { Block, Image, IndexEntry, Inline, Signature } from './tree.ts';

/** What has a place on a source line. */
export type Leaf = Extract<Inline | IndexEntry, { line: number }>;

type Visit = (item: Inline | IndexEntry, block: Block) => void;

function partsOf(block: Block): { inlines?: (Inline | IndexEntry)[][]; blocks?: Block[] }[] {
  switch (block.type) {
    case 'heading':
    case 'paragraph':
    case 'example':
    case 'original':
      return [{ inlines: [block.content] }];
    case 'quotation':
      return [block];
    case 'sidebar':
      return [{ inlines: [block.title], blocks: block.blocks }];
    case 'list':
      return block.items;
    case 'terms':
      return block.items.map(({ terms, blocks }) => ({ inlines: terms, blocks }));
    case 'definition': {
      const inlines = block.signatures.flatMap(({ category, prefix, name, rest }) => [
        category,
        prefix,
        name,
        rest,
      ]);
      return [{ inlines, blocks: block.blocks }];
    }
    case 'table':
      return [{ blocks: [...block.head, ...block.rows].flat(2) }];
    case 'picture':
      return [{ inlines: [[block.image]] }];
    case 'figure':
      return [{ blocks: block.blocks }, { inlines: [block.label, block.caption] }];
    case 'menu':
      return [
        {
          inlines: block.items.map((item) =>
            item.type === 'entry' ? [item.link, ...item.description] : item.content,
          ),
        },
      ];
    case 'index':
      return [{ inlines: block.groups.map(({ entries }) => entries) }];
    case 'footnotes':
      return block.notes;
    case 'divider':
      return [];
  }
}

/** Visits every inline and index entry in reading order, with the block that holds it. */
export function walk(blocks: Block[], visit: Visit): void {
  walkParts(blocks, (inlines, block) => walkInlines(inlines, block, visit));
}

/** Visits each paragraph's, term's or other part's list of inlines, but not those nested in them. */
export function walkRuns(
  blocks: Block[],
  visit: (inlines: Inline[], block: Block, index: number) => void,
): void {
  walkParts(
    blocks,
    (inlines, block, index) => block.type !== 'index' && visit(inlines as Inline[], block, index),
  );
}

/** The blocks at any depth that have text of their own. */
export function allBlocksIn(blocks: Block[]): Block[] {
  const holders = new Set<Block>();
  walkParts(blocks, (inlines, block) => inlines.length > 0 && holders.add(block));
  return [...holders];
}

export function signaturesIn(blocks: Block[]): Signature[] {
  return allBlocksIn(blocks).flatMap((block) => (block.type === 'definition' ? block.signatures : []));
}

function walkParts(
  blocks: Block[],
  visit: (inlines: (Inline | IndexEntry)[], block: Block, index: number) => void,
): void {
  for (const block of blocks) {
    for (const part of partsOf(block)) {
      part.inlines?.forEach((inlines, index) => visit(inlines, block, index));
      if (part.blocks) walkParts(part.blocks, visit);
    }
  }
}

function walkInlines(inlines: (Inline | IndexEntry)[], block: Block, visit: Visit): void {
  for (const inline of inlines) {
    visit(inline, block);
    if (inline.type !== 'text' && 'children' in inline) walkInlines(inline.children, block, visit);
  }
}

export function plainText(inlines: Inline[]): string {
  let text = '';
  for (const inline of inlines) {
    if (inline.type === 'text') text += inline.text;
    else if ('children' in inline) text += plainText(inline.children);
    else text += inline.type === 'formula' ? inline.tex : inline.type === 'break' ? ' ' : '';
  }
  return text;
}

export function imagesIn(blocks: Block[]): Image[] {
  const images: Image[] = [];
  walk(blocks, (item) => item.type === 'image' && images.push(item));
  return images;
}

export interface FoundLink {
  kind: 'menu' | 'reference';
  label: string;
  target: Target;
  line: number;
  isBroken: boolean;
}

export function linksIn(blocks: Block[]): FoundLink[] {
  const links: FoundLink[] = [];
  const menuLinks = new Set<Inline>(
    blocks
      .flatMap((block) => (block.type === 'menu' ? block.items : []))
      .flatMap((item) => ('link' in item ? [item.link] : [])),
  );
  walk(blocks, (item, block) => {
    if (item.type === 'indexEntry' && item.see === undefined) {
      links.push({
        kind: 'menu',
        label: item.term,
        target: item.target,
        line: item.line,
        isBroken: !!item.isBroken,
      });
    } else if (item.type === 'link') {
      const kind = menuLinks.has(item) ? 'menu' : 'reference';
      const line = firstLine(item.children) ?? block.line;
      links.push({
        kind,
        label: plainText(item.children),
        target: item.target,
        line,
        isBroken: !!item.isBroken,
      });
    }
  });
  return links;
}

function firstLine([first]: Inline[]): number | undefined {
  if (first && 'children' in first) return firstLine(first.children);
  return first && 'line' in first ? first.line : undefined;
}
