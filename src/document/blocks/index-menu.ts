import { MENU_START, parseIndexLine } from '../../format/menu.ts';
import { printable } from '../../format/printable.ts';
import { checkTarget } from '../context.ts';
import { skipBlanks } from '../lines.ts';
import type { IndexEntry } from '../tree.ts';
import { entryAt, startsMenu } from './menu.ts';
import type { BlockRule } from './scope.ts';

/** Heads the entries that start with no letter of an alphabet. */
const SYMBOLS = '#';

export const indexMenu: BlockRule = (scope, at) => {
  const { lines, context } = scope;
  if (!context.isIndex) return undefined;
  const hasHeader = startsMenu(scope, at) && !lines[at].text.replace(MENU_START, '');
  const groups = new Map<string, IndexEntry[]>();
  let end = at;
  for (let start = hasHeader ? skipBlanks(lines, at + 1) : at; ; start = skipBlanks(lines, end)) {
    const entry = entryAt(scope, start, parseIndexLine);
    // An entry with a description or an image belongs to a plain menu in the same node.
    if (!entry || /[\p{L}]/u.test(entry.description) || entry.label.includes('\0')) break;
    const term = withoutRepeatNumber(printable(entry.label));
    const initial = initialOf(term);
    const { target, isBroken } = checkTarget(entry.target, context);
    const item: IndexEntry = { type: 'indexEntry', line: lines[start].number, term, target };
    if (isBroken) item.isBroken = true;
    if (!groups.get(initial)?.push(item)) groups.set(initial, [item]);
    end = start + entry.lineCount;
  }
  if (groups.size === 0) return undefined;
  return {
    block: { type: 'index', groups: [...groups].map(([initial, entries]) => ({ initial, entries })) },
    next: end,
  };
};

export function withoutRepeatNumber(term: string): string {
  return term.endsWith('>') ? term.replace(/ <\d+>$/, '') : term;
}

function initialOf(term: string): string {
  const first = term.charCodeAt(0) < 0x80 ? term[0] : (term.slice(0, 1).normalize('NFD')[0] ?? '');
  return first.toUpperCase() === first.toLowerCase() ? SYMBOLS : first.toUpperCase();
}
