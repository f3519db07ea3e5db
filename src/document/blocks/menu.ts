import { continuesEntry, MENU_START, type MenuLine, parseMenuLine } from '../../format/menu.ts';
import { linkTo } from '../context.ts';
import { parseProse, pieceOf } from '../inlines/index.ts';
import { LABEL, labelOfOtherManual } from '../inlines/reference.ts';
import { parseRun } from '../inlines/run.ts';
import { endOfRun, isBlank, skipBlanks } from '../lines.ts';
import type { BlockOf, Inline, MenuEntry } from '../tree.ts';
import { headingRank } from './heading.ts';
import type { BlockRule, Scope } from './scope.ts';

/** More lines than this between entries are prose, not the heading of a group. */
const LONGEST_COMMENT = 6;

/** The entry that starts at a line, and how many lines its label and target take. */
export function entryAt(
  { lines, menuLine, context }: Pick<Scope, 'lines' | 'menuLine' | 'context'>,
  at: number,
  parse = parseMenuLine,
): (MenuLine & { lineCount: number }) | undefined {
  const line = lines[at];
  if (!line || line.number <= menuLine || !line.text.startsWith('* ') || MENU_START.test(line.text))
    return undefined;
  const isWrapped = at + 1 < lines.length && continuesEntry(line.text, lines[at + 1].text);
  const entry = parse(isWrapped ? `${line.raw} ${lines[at + 1].text.trim()}` : line.raw, context.names);
  return entry?.target.node ? Object.assign(entry, { lineCount: isWrapped ? 2 : 1 }) : undefined;
}

/** Whether a menu claims the line, so that no other block may take it. */
export function isMenuLine(scope: Scope, at: number): boolean {
  return MENU_START.test(scope.lines[at].text) || entryAt(scope, at) !== undefined;
}

export function startsMenu({ lines, menuLine }: Scope, at: number): boolean {
  return lines[at].number >= menuLine && MENU_START.test(lines[at].text);
}

export const menu: BlockRule = (scope, at) => {
  const { lines, context } = scope;
  const items: BlockOf<'menu'>['items'] = [];
  const addComment = (pieces: { text: string; number: number }[]): void => {
    if (pieces[0].text)
      items.push({
        type: 'comment',
        line: pieces[0].number,
        lastLine: pieces.at(-1)!.number,
        content: parseProse(pieces, context),
      });
  };
  if (!startsMenu(scope, at) && !entryAt(scope, at)) return undefined;

  let end = at;
  for (let start = at; start < lines.length; start = skipBlanks(lines, end)) {
    const entry = entryAt(scope, start);
    if (entry) {
      end = endOfRun(lines, start + entry.lineCount, ({ indent }) => indent > 0);
      items.push(entryOf(scope, entry, start, end));
    } else if (startsMenu(scope, start)) {
      end = start + 1;
      addComment([{ text: lines[start].text.replace(MENU_START, '').trim(), number: lines[start].number }]);
    } else if (isComment(scope, start)) {
      end = endOfRun(lines, start + 1, (_, index) => !entryAt(scope, index));
      addComment(
        lines
          .slice(start, end)
          .filter(({ text }) => !/^[\s*=.-]+$/.test(text))
          .map(pieceOf),
      );
    } else break;
  }
  return { block: { type: 'menu', items }, next: end };
};

function isComment(scope: Scope, at: number): boolean {
  const { lines } = scope;
  if (!/[^\s*=.-]/.test(lines[at].text)) return false;
  for (
    let index = at, count = 0;
    index < lines.length && count <= LONGEST_COMMENT;
    index = skipBlanks(lines, index + 1), count++
  ) {
    if (
      startsMenu(scope, index) ||
      (headingRank(lines, index) && !isBlank(lines[index + 2]) && !entryAt(scope, index + 2))
    )
      return false;
    if (entryAt(scope, index)) return true;
  }
  return false;
}

function entryOf(
  { lines, context }: Scope,
  entry: MenuLine & { lineCount: number },
  start: number,
  end: number,
): MenuEntry {
  const { number } = lines[start];
  const { manual, node } = entry.target;
  const text =
    manual !== undefined && entry.label.startsWith('(') ? labelOfOtherManual(manual, node) : entry.label;
  const isName = text === node && !text.includes('\0');
  const label: Inline[] = isName
    ? [{ type: 'text', text, line: number }]
    : parseRun([{ text, number }], context, LABEL);
  const pieces = [
    { text: entry.description, number },
    ...lines.slice(start + entry.lineCount, end).map(pieceOf),
  ].filter((piece) => piece.text);
  return {
    type: 'entry',
    line: number,
    lastLine: lines[end - 1].number,
    link: linkTo(entry.target, label, context),
    description: pieces.length > 0 ? parseProse(pieces, context) : [],
  };
}
