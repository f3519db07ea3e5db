import type { Image, Inline, Styled, Text } from '../document/tree.ts';
import { printable } from '../format/printable.ts';
import { colourOf } from './colour.ts';
import type { Draft } from './draft.ts';
import { formulaOf, isFormula } from './formulas.ts';
import { isHidden } from './left-out.ts';
import { type InlineLeaf, leavesOf } from './lines.ts';
import { linkOf } from './links.ts';
import { BLOCK_TAG, type Element, hasClass, isElement, type Markup, textOf } from './markup.ts';

const STYLES = new Map(
  Object.entries({
    code: 'code samp tt',
    emphasis: 'em i dfn',
    strong: 'strong b',
    variable: 'var',
    citation: 'cite',
    subscript: 'sub',
    superscript: 'sup',
    small: 'small',
    underlined: 'u ins',
    struck: 's strike del',
  } satisfies Partial<Record<Styled['type'], string>>).flatMap(([type, tags]) =>
    tags.split(' ').map((tag) => [tag, type as Styled['type']]),
  ),
);

const WRAP_IN_CJK =
  /(?<=[\u3000-\u30ff\u3400-\u9fff\uff00-\uffef])\n(?=[\u3000-\u30ff\u3400-\u9fff\uff00-\uffef])/g;

/** Running text, with its white space collapsed and trimmed. Blocks in it are run together. */
export function proseOf(nodes: Markup[], draft: Draft): Inline[] {
  return tidied(inlinesOf(nodes, draft));
}

/** Collapses white space across all the runs, which follow one another. Gives the first. */
export function tidied(...runs: Inline[][]): Inline[] {
  let last: Text | undefined;
  let isAfterSpace = true;
  const leaves: InlineLeaf[] = [];
  for (const run of runs) leavesOf(run, leaves);
  for (const leaf of leaves) {
    if (leaf.type !== 'text') {
      if (leaf.type !== 'break') last = undefined;
      isAfterSpace = leaf.type === 'break';
      continue;
    }
    leaf.text = leaf.text.replace(WRAP_IN_CJK, '').replace(/[ \t\n]{2,}|[\t\n]/g, ' ');
    if (isAfterSpace) leaf.text = leaf.text.replace(/^ /, '');
    if (leaf.text) [last, isAfterSpace] = [leaf, leaf.text.endsWith(' ')];
  }
  if (last) last.text = last.text.replace(/ $/, '');
  // A no-break space in code would be copied with it.
  for (const run of runs) unbindCode(run);
  const shows = (inline: Inline): boolean =>
    leavesOf([inline]).some((leaf) => (leaf.type === 'text' ? leaf.text : leaf.type !== 'break'));
  return runs[0].slice(Math.max(0, runs[0].findIndex(shows)), runs[0].findLastIndex(shows) + 1);
}

function unbindCode(inlines: Inline[], isCode = false): void {
  for (const inline of inlines) {
    if ('children' in inline) unbindCode(inline.children, isCode || inline.type === 'code');
    else if (isCode && inline.type === 'text') inline.text = inline.text.replaceAll('\xa0', ' ');
  }
}

export function inlinesOf(nodes: Markup[], draft: Draft, isPreformatted = false): Inline[] {
  const inlines: Inline[] = [];
  for (const node of isPreformatted ? nodes : withoutQuotes(nodes)) {
    if (isElement(node))
      for (const inline of inlinesOfElement(node, draft, isPreformatted)) inlines.push(inline);
    else {
      const leaf: Text = {
        type: 'text',
        text: printable(isPreformatted ? node.replaceAll('\xa0', ' ') : node),
        line: 0,
      };
      inlines.push(/\S/.test(leaf.text) ? draft.takeIds(leaf) : leaf);
    }
  }
  return inlines;
}

/** Code has a background of its own, so `@samp` needs no quotes, unless they show where its spaces end. */
function withoutQuotes(nodes: Markup[]): Markup[] {
  const result = [...nodes];
  nodes.forEach((node, at) => {
    if (!isElement(node, 'samp', 'code')) return;
    const [before, after] = [result[at - 1], result[at + 1]];
    if (typeof before !== 'string' || typeof after !== 'string') return;
    if (before.endsWith('‘') && after.startsWith('’') && /^\S(?:.*\S)?$/s.test(textOf(node)))
      [result[at - 1], result[at + 1]] = [before.slice(0, -1), after.slice(1)];
  });
  return result;
}

function inlinesOfElement(element: Element, draft: Draft, isPreformatted: boolean): Inline[] {
  if (isHidden(element)) return [];
  const { tag, attributes } = element;
  draft.noteId(element);
  if (isFormula(element)) return [draft.takeIds(formulaOf(element))];
  if (tag === 'br') return [isPreformatted ? { type: 'text', text: '\n', line: 0 } : { type: 'break' }];
  if (tag === 'img') return [draft.takeIds(imageOf(element, draft))];
  const label = tag === 'a' && draft.noteLabels.get(attributes.href?.slice(1) ?? '');
  if (label) return [draft.takeIds({ type: 'footnoteMark' as const, label, line: 0, note: 0 })];

  const children = inlinesOf(element.children, draft, isPreformatted);
  if (tag === 'a') return linkOf(element, children, draft);
  if (BLOCK_TAG.test(tag) && !isPreformatted) return [...children, { type: 'text', text: ' ', line: 0 }];
  const style = styleOf(element);
  const colour = colourOf(element);
  const styled = style && children.length > 0 ? [{ ...style, children }] : children;
  return colour && styled.length > 0 ? [{ type: 'coloured', colour, children: styled }] : styled;
}

function styleOf(element: Element): Omit<Styled, 'children'> | undefined {
  if (hasClass(element, /^key$/)) return { type: 'key' };
  if (hasClass(element, /^(?:r|roman|sansserif)$/)) return { type: 'roman' };
  if (element.tag === 'kbd') return { type: 'code', isKeys: true };
  // Version 6 sets the dots of `@enddots` small.
  const type = hasClass(element, /^enddots$/) ? undefined : STYLES.get(element.tag);
  return type && { type };
}

function imageOf({ attributes: { src = '', alt } }: Element, { manual }: Draft): Image {
  const found = manual.images.get(src);
  if (!found) return { type: 'image', src: '', alt: alt || src, line: 0 };
  // Without alt text, texi2any gives the file's name.
  const hasAlt = alt !== undefined && encodeURI(alt) !== src.replace(/\.\w+$/, '');
  return { type: 'image', ...found, ...(hasAlt && { alt }), line: 0 };
}
