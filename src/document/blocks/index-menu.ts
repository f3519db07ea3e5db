import { append } from '../../format/append.ts';
import { MENU_START, parseIndexLine } from '../../format/menu.ts';
import { printable } from '../../format/printable.ts';
import { checkTarget } from '../context.ts';
import { contentOf, isBlank, skipBlanks } from '../lines.ts';
import type { IndexEntry } from '../tree.ts';
import { entryAt, startsMenu } from './menu.ts';
import type { BlockRule, Scope } from './scope.ts';

/** Heads the entries that start with no letter of an alphabet. */
export const SYMBOLS = '#';
/** As wide as an entry's star and space. */
const CROSS_REFERENCE_INDENT = 2;

export const indexMenu: BlockRule = (scope, at) => {
  const { lines, context } = scope;
  if (!context.isIndex) return undefined;
  const hasHeader = startsMenu(scope, at) && !lines[at].text.replace(MENU_START, '');
  const groups = new Map<string, IndexEntry[]>();
  const add = (entry: IndexEntry): void => append(groups, initialOf(entry.term), entry);
  let end = at;
  for (let start = hasHeader ? skipBlanks(lines, at + 1) : at; ; start = skipBlanks(lines, end)) {
    const pointer = (hasHeader || start > at) && crossReferenceAt(scope, start);
    if (pointer) {
      add(pointer);
      end = start + 1;
      continue;
    }
    const entry = entryAt(scope, start, parseIndexLine);
    // An entry with a description or an image belongs to a plain menu in the same node.
    if (!entry || /[\p{L}]/u.test(entry.description) || entry.label.includes('\0')) break;
    const term = withoutRepeatNumber(printable(entry.label));
    const { target, isBroken } = checkTarget(entry.target, context);
    const item: IndexEntry = { type: 'indexEntry', line: lines[start].number, term, target };
    if (isBroken) item.isBroken = true;
    add(item);
    end = start + entry.lineCount;
  }
  if (groups.size === 0) return undefined;
  aimCrossReferences([...groups.values()].flat());
  return {
    block: { type: 'index', groups: [...groups].map(([initial, entries]) => ({ initial, entries })) },
    next: end,
  };
};

/** What `@seealso` and `@seeentry` leave among the entries: `  pots:   See also bowls.` or `  urns, See pots.` */
function crossReferenceAt({ lines, context }: Scope, at: number): IndexEntry | undefined {
  const line = lines[at];
  if (line?.indent !== CROSS_REFERENCE_INDENT || !/^[^\0]{1,400}\.$/.test(line.text)) return undefined;
  const text = printable(contentOf(line));
  const [, term, see] =
    /^(.+?)(?:, (?=See )|: +(?=See )|: {2,})(\S.*)\.$/.exec(text) ?? /^(.+)[:,] (\S+ .*)\.$/.exec(text) ?? [];
  const isAmongEntries = !isBlank(lines[at - 1]) || !isBlank(lines[at + 1]);
  return term && isAmongEntries
    ? { type: 'indexEntry', line: line.number, term, see, target: { node: context.source.name } }
    : undefined;
}

/** Gives each cross-reference the line of the first entry that it names, or of its first subentry. */
export function aimCrossReferences(entries: IndexEntry[]): void {
  if (!entries.some(({ see }) => see)) return;
  const lines = new Map<string, number>();
  for (const { term, line } of entries.filter(({ see }) => !see).reverse())
    lines.set(term.split(', ', 1)[0].toLowerCase(), line).set(term.toLowerCase(), line);
  for (const { see, target } of entries) {
    // “See also” is one or two words in any language.
    const words = see?.toLowerCase().split(' ');
    const line = words && (lines.get(words.slice(1).join(' ')) ?? lines.get(words.slice(2).join(' ')));
    if (line) target.line = line;
  }
}

export function withoutRepeatNumber(term: string): string {
  return term.endsWith('>') ? term.replace(/ <\d+>$/, '') : term;
}

function initialOf(term: string): string {
  const first = term.charCodeAt(0) < 0x80 ? term[0] : (term.slice(0, 1).normalize('NFD')[0] ?? '');
  return first.toUpperCase() === first.toLowerCase() ? SYMBOLS : first.toUpperCase();
}
