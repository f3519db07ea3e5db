import { SYMBOLS } from '../document/blocks/index-menu.ts';
import type { BlockContent, IndexEntry, Inline, Link, MenuComment, MenuEntry } from '../document/tree.ts';
import { plainText } from '../document/walk.ts';
import { append } from '../format/append.ts';
import { collapseSpace, parseTarget } from '../format/names.ts';
import type { Draft } from './draft.ts';
import { proseOf } from './inlines.ts';
import { nodeLinkOf } from './links.ts';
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
import { rowsOf } from './tables.ts';

function anchorIn(cell: Element): Element | undefined {
  return findAll(cell.children, ({ attributes }) => attributes.href !== undefined)[0];
}

export function menuOf(table: Element, draft: Draft): BlockContent {
  const items = rowsOf(table).flatMap(([first, ...rest]): (MenuEntry | MenuComment)[] => {
    if (!first) return [];
    return first.tag === 'th' ? commentsOf(first, draft) : [entryOf(first, rest.slice(-1), draft)];
  });
  return { type: 'menu', items };
}

export function floatListOf(list: Element, draft: Draft): BlockContent {
  const parts = itemsOf(list, 'dd', 'dt');
  const items = parts.flatMap((part, at) =>
    part.tag === 'dt' ? entryOf(part, parts[at + 1]?.tag === 'dd' ? [parts[at + 1]] : [], draft) : [],
  );
  return { type: 'menu', items };
}

/** A menu within an example is plain lines, with no cells. */
export function isMenu(table: Element): boolean {
  return (
    hasClass(table, /^menu$/) &&
    findAll(table.children, (each) => hasClass(each, /^menu-preformatted$/)).length === 0
  );
}

/** One for each paragraph of the text between two entries, without the rules that authors draw there. */
function commentsOf(cell: Element, draft: Draft): MenuComment[] {
  const paragraphs: Markup[][] = [[]];
  for (const node of cell.children.flatMap((child) => (isElement(child, 'pre') ? child.children : child))) {
    const [first, ...rest] = isElement(node) ? [node] : node.split(/\n[ \t]*[-=*—–]*[ \t]*\n/);
    paragraphs.at(-1)!.push(first);
    paragraphs.push(...rest.map((text) => [text]));
  }
  return paragraphs.flatMap((nodes) => {
    const content = proseOf(nodes, draft);
    return content.length > 0 ? draft.passage({ type: 'comment' as const, content }, [content]) : [];
  });
}

function entryOf(head: Element, rest: Element[], draft: Draft): MenuEntry {
  const anchor = anchorIn(head);
  // An entry for a node that only Info has is written as `• Name:`.
  const label = proseOf(anchor?.children ?? [textOf(head).replace(/^•\s*|:\s*$/g, '')], draft);
  const link: Link = (anchor && nodeLinkOf(anchor, label, draft, true)) ?? {
    type: 'link',
    ...draft.manual.checkTarget(parseTarget(plainText(label))),
    children: label,
  };
  const description = proseOf(rest, draft);
  const gap: Inline = { type: 'text', text: ' ', line: 0 };
  return draft.passage({ type: 'entry' as const, link, description }, [[link, gap], description]);
}

export function indexOf(table: Element, draft: Draft): BlockContent {
  const groups = new Map<string, IndexEntry[]>();
  let initial = SYMBOLS;
  /** Version 7 gives a subentry its own row, below that of its parent. */
  let path: string[] = [];
  for (const cells of rowsOf(table)) {
    const [letter, head, ...rest] = cells;
    if (letter?.tag === 'th') {
      draft.noteId(letter);
      initial = /^\p{LC}$/u.test(textOf(letter)) ? textOf(letter) : SYMBOLS;
    }
    if (letter?.tag !== 'td' || head?.tag !== 'td') continue;
    const anchor = anchorIn(head);
    const level = Number(
      classesOf(head)
        .join()
        .match(/index-entry-level-(\d)/)?.[1] ?? 0,
    );
    const [term, see] = anchor ? [textOf(anchor)] : crossReferenceOf(head, rest.at(-1));
    // A row without a term is one more place for the term above.
    if (term.trim()) path = [...path.slice(0, level), collapseSpace(term)];
    // An entry in the title page has no place of its own, only a section.
    const links = (see ? [] : [head, ...rest])
      .map(anchorIn)
      .map((each) => each && nodeLinkOf(each, [], draft));
    const target = links.find((link) => link && !link.isBroken)?.target;
    if (!target && !see) continue;
    draft.startLine();
    const entry = draft.placed((): Omit<IndexEntry, 'line'> => {
      draft.addPassage([]);
      return {
        type: 'indexEntry',
        term: path.join(', '),
        ...(see && { see }),
        target: target ?? { node: '' },
      };
    });
    draft.takeIds(entry);
    append(groups, initial, entry);
  }
  return { type: 'index', groups: Array.from(groups, ([initial, entries]) => ({ initial, entries })) };
}

/** `@seeentry` stands in the term's cell, and `@seealso` in the next. */
function crossReferenceOf(head: Element, last: Element | undefined): [term: string, see?: string] {
  if (last && hasClass(last, /see-also$/)) return [textOf(head), collapseSpace(textOf(last))];
  const at = head.children.findLastIndex(
    (node, index) => typeof node !== 'string' && node.tag === 'em' && index > 0,
  );
  if (at < 0 || !hasClass(head, /see-entry$/)) return [textOf(head)];
  const [term, see] = [head.children.slice(0, at), head.children.slice(at)].map((part) =>
    part.map(textOf).join(''),
  );
  return [term.replace(/,\s*$/, ''), collapseSpace(see)];
}
