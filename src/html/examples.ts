import type { Block, Inline } from '../document/tree.ts';
import type { Draft, ReadBlocks } from './draft.ts';
import { isFormula } from './formulas.ts';
import { inlinesOf } from './inlines.ts';
import { leavesOf } from './lines.ts';
import { classesOf, type Element, hasClass, isBlank, isElement, type Markup } from './markup.ts';

const EXAMPLE = /^(?:small)?(?:example|lisp|display|format)$/;
const IN_TEXT_FONT = /^(?:small)?(?:display|format)(?:-preformatted)?$/;

export function isExample(element: Element): boolean {
  return element.tag === 'pre' || (element.tag === 'div' && hasClass(element, EXAMPLE));
}

/** texi2any starts a new <pre> at each `@group` and `@exdent`. Those of one example are joined again. */
export function examplesOf(element: Element, draft: Draft, blocksOf: ReadBlocks): Block[] {
  const blocks: Block[][] = [];
  let pres: Element[] = [];
  for (const node of element.tag === 'pre' ? [element] : ungrouped(element.children)) {
    if (isElement(node, 'pre') && !isFormula(node)) pres.push(node);
    else if (isElement(node, 'a', 'span') && node.children.length === 0) pres.push(node);
    else if (!isBlank(node)) {
      blocks.push(exampleOf(pres, element, draft), blocksOf([node], draft));
      pres = [];
    }
  }
  return [...blocks.flat(), ...exampleOf(pres, element, draft)];
}

function ungrouped(nodes: Markup[]): Markup[] {
  return nodes.flatMap((node) =>
    isElement(node, 'div') && hasClass(node, /^group$/) ? ungrouped(node.children) : node,
  );
}

function exampleOf(pres: Element[], outer: Element, draft: Draft): Block[] {
  const content = inlinesOf(pres, draft, true);
  if (!trimBlankLines(content)) return [];
  const language = languageOf(outer);
  const isProse = hasClass(outer, IN_TEXT_FONT) && !pres.some((pre) => hasClass(pre, /^verbatim$/));
  draft.startLine();
  const example = {
    type: 'example' as const,
    ...(language && { language }),
    ...(isProse && { isProse }),
    content,
  };
  return [draft.passage(example, [content], true)];
}

/** Says whether anything is left. */
function trimBlankLines(content: Inline[]): boolean {
  const leaves = leavesOf(content);
  const shows = (leaf: Inline): boolean => leaf.type !== 'text' || /\S/.test(leaf.text);
  const [first, last] = [leaves.findIndex(shows), leaves.findLastIndex(shows)];
  // The first line keeps its indentation, which may lie in a leaf of its own.
  const start = leaves
    .slice(0, first + 1)
    .findLastIndex((leaf) => leaf.type === 'text' && /^\s*\n/.test(leaf.text));
  leaves.forEach((leaf, at) => {
    if (leaf.type !== 'text') return;
    if (at <= start) leaf.text = at < start ? '' : leaf.text.replace(/^\s*\n/, '');
    if (at >= last) leaf.text = leaf.text.trimEnd();
  });
  return first >= 0;
}

/** The first argument of `@example`, which version 7 writes as `user-python`. */
function languageOf(element: Element): string | undefined {
  if (element.tag !== 'div' || !hasClass(element, /^example$/)) return undefined;
  return classesOf(element)
    .find((name) => !/^(?:small)?example$/.test(name))
    ?.replace(/^user-|^small(?=lisp$)/, '')
    .replace(/_([0-9a-f]{4})/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}
