import type { Block, BlockContent, BlockOf, Inline, Signature } from '../document/tree.ts';
import type { Draft, ReadBlocks } from './draft.ts';
import { inlinesOf, proseOf, tidied } from './inlines.ts';
import {
  classesOf,
  type Element,
  findAll,
  hasClass,
  isElement,
  itemsOf,
  type Markup,
  textOf,
} from './markup.ts';

/** Version 7 names the command that gives a list's mark. */
const MARKS: Record<string, string | undefined> = {
  'mark-none': '',
  'mark-tie': '',
  'mark-minus': '−',
  'mark-dots': '…',
  'mark-arrow': '→',
  'mark-result': '⇒',
  'mark-expansion': '↦',
  'mark-equiv': '≡',
  'mark-print': '⊣',
  'mark-point': '∗',
  'mark-textdegree': '°',
};
const DEFINITIONS = /^(?:def|def-?block|first-def.*)$/;

export function listOf(list: Element, draft: Draft, blocksOf: ReadBlocks): Block[] {
  const elements = itemsOf(list, 'li');
  const marker = list.tag === 'ul' ? takeMarker(list, elements) : undefined;
  const { type, start = '1' } = list.attributes;
  let number = (Number.isInteger(Number(start)) ? Number(start) : 1) - 1;
  const block = draft.spanned(
    () =>
      ({
        type: 'list' as const,
        ...(list.tag === 'ol' && { numbering: type === 'a' || type === 'A' ? type : '1' }),
        ...(marker !== undefined && { marker }),
        items: elements.map((item) => {
          draft.noteId(item);
          return { ...(list.tag === 'ol' && { number: ++number }), blocks: blocksOf(item.children, draft) };
        }),
      }) satisfies BlockContent,
  );
  return elements.length > 0 ? [block] : [];
}

/** The mark, if it is no bullet. Version 6 writes it at the start of each item, from where it is removed. */
function takeMarker(list: Element, items: Element[]): string | undefined {
  const styled = /^list-style-type: '(.*)'$/.exec(list.attributes.style ?? '')?.[1];
  if (styled)
    return styled.replace(/\\([0-9A-F]{4}) ?/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  if (!hasClass(list, /^no-bullet$/))
    return MARKS[classesOf(list).find((name) => name.startsWith('mark-')) ?? ''];
  const marks = items.map(({ children: [first] }) =>
    typeof first === 'string' ? /^\S+(?=\s)/.exec(first)?.[0] : '',
  );
  const [mark] = marks;
  if (!mark || marks.some((other) => other !== mark)) return '';
  for (const { children } of items) children[0] = (children[0] as string).slice(mark.length);
  return mark;
}

/** A table of terms, or definitions. */
export function descriptionsOf(list: Element, draft: Draft, blocksOf: ReadBlocks): Block[] {
  const groups: { heads: Element[]; bodies: Element[] }[] = [];
  for (const item of itemsOf(list, 'dd', 'dt')) {
    const isHead = item.tag === 'dt';
    if (groups.length === 0 || (isHead && groups.at(-1)!.bodies.length > 0))
      groups.push({ heads: [], bodies: [] });
    groups.at(-1)![isHead ? 'heads' : 'bodies'].push(item);
  }
  if (hasClass(list, DEFINITIONS))
    return groups.flatMap(({ heads, bodies }) =>
      heads.length === 0
        ? blocksOf(bodies, draft)
        : draft.spanned(() => ({
            type: 'definition' as const,
            signatures: heads.map((head) => signatureOf(head, draft)),
            blocks: blocksOf(bodies, draft),
          })),
    );
  const block: BlockOf<'terms'> = draft.spanned(() => ({
    type: 'terms' as const,
    items: groups
      .map(({ heads, bodies }) => ({
        terms: heads.flatMap((head) => termOf(head, draft)),
        blocks: blocksOf(bodies, draft),
      }))
      .filter(({ terms, blocks }) => terms.length + blocks.length > 0),
  }));
  return block.items.length > 0 ? [block] : [];
}

function termOf(head: Element, draft: Draft): Inline[][] {
  const term = proseOf([head], draft);
  if (term.length === 0) return [];
  draft.startLine();
  draft.addPassage([term]);
  return [term];
}

/** `Category: type <strong>name</strong> arguments` */
function signatureOf(head: Element, draft: Draft): Signature {
  draft.noteId(head);
  const parts = head.children.flatMap((node) =>
    isElement(node, 'span') && !node.attributes.class ? node.children : node,
  );
  const strongAt = parts.findIndex((node) => isElement(node, 'strong'));
  const nameAt = strongAt < 0 ? parts.length : strongAt;
  // In version 6, a category that names a class has no element of its own.
  const endsCategory = (node: Markup): boolean =>
    typeof node === 'string' ? /[:：]\s*$/.test(node) : hasClass(node, /^category/);
  const categoryEnd = parts.slice(0, nameAt).findLastIndex(endsCategory) + 1;
  const isTyped = parts.slice(categoryEnd, nameAt).some((node) => textOf(node).trim());
  const read = (from: number, to?: number): Inline[] =>
    inlinesOf(
      parts.slice(from, to).flatMap((node) => withoutFont(node, isTyped)),
      draft,
    ).filter(({ type }) => type !== 'break');

  const category = proseOf(parts.slice(0, categoryEnd), draft);
  const last = category.at(-1);
  if (last?.type === 'text') last.text = last.text.replace(/\s*[:：]$/, '');
  const [prefix, name, rest] = [read(categoryEnd, nameAt), read(nameAt, nameAt + 1), read(nameAt + 1)];
  tidied(prefix, name, rest);
  draft.startLine();
  draft.addPassage([category, [{ type: 'text', text: ': ', line: 0 }], prefix, name, rest]);
  return { category, prefix, name, rest };
}

/** A signature has a font of its own. The arguments of an untyped one are variables, as in version 7. */
function withoutFont(node: Markup, isTyped: boolean): Markup[] {
  if (!isElement(node, 'strong', 'em', 'code')) return [node];
  const isVariable =
    node.tag === 'em' && !isTyped && findAll(node.children, ({ tag }) => tag === 'var').length === 0;
  return isVariable ? [{ ...node, tag: 'var' }] : node.children;
}
