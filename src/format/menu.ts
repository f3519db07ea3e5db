import { collapseSpace, type Names, parseTarget, type Target } from './names.ts';
import { readReference } from './reference.ts';

export interface MenuLine {
  label: string;
  target: Target;
  /** Where the label and the target end in the line. */
  end: number;
  /** What follows the target. */
  description: string;
}

export const MENU_START = /^\* menu:/i;
const USUAL_INDEX_LINE = /^\* ([^:\x7f]+)(: +)([^\s:][^:]{0,400})\. +\(line +([1-9]\d*)\)$/;
const INDEX_MARK = '\0\b[index';

/** Reads `* Label: Node.  Description` and the other forms of an entry. */
export function parseMenuLine(line: string, names: Names): MenuLine | undefined {
  const start = /^\*[ \t]+/.exec(line)?.[0].length;
  const reference = start === undefined ? undefined : readReference(line, start, names, true);
  if (!reference) return undefined;
  const { target, labelEnd, end } = reference;
  const label = collapseSpace(line.slice(start, labelEnd).replaceAll('\x7f', ''));
  return { label, target, end, description: line.slice(end).replace(/^[.,]/, '').trim() };
}

/** Reads `* term: Node. (line N)`. The term may hold colons, so the target is sought from the right. */
export function parseIndexLine(line: string, names: Names): MenuLine | undefined {
  if (!line.startsWith('* ')) return undefined;
  // An index may have 25,000 lines, nearly all like this.
  const usual = USUAL_INDEX_LINE.exec(line);
  if (usual && names.has(usual[3])) {
    const end = 2 + usual[1].length + usual[2].length + usual[3].length;
    return {
      label: usual[1].trim(),
      target: { node: usual[3], line: Number(usual[4]) },
      end,
      description: '',
    };
  }

  const suffixAt = line.lastIndexOf('(line');
  const number = suffixAt < 0 ? undefined : /^\(line\s*(\d+)\)\s*$/.exec(line.slice(suffixAt))?.[1];
  const entry = (number ? line.slice(0, suffixAt) : line).trimEnd();
  const end = entry.endsWith('.') ? entry.length - 1 : entry.length;
  const read = (colon: number): MenuLine => ({
    label: entry.slice(2, colon).replaceAll('\x7f', '').trim(),
    target: {
      ...parseTarget(entry.slice(colon + 1, end).trim()),
      ...(Number(number) > 0 && { line: Number(number) }),
    },
    end,
    description: '',
  });

  const readings: MenuLine[] = [];
  let colon = entry.lastIndexOf(':', entry[end - 1] === '\x7f' ? entry.lastIndexOf('\x7f', end - 2) : end);
  for (; colon > 2 && readings.length < 4; colon = entry.lastIndexOf(':', colon - 1)) {
    const reading = read(colon);
    if (!names.has(reading.target.node)) readings.push(reading);
    // In `term:  std::list.` the name after the bare colon may be a node too, but the padded one is meant.
    else if (/\s/.test(entry[colon + 1])) return reading;
    else readings.unshift(reading);
  }
  const [likeliest] = readings;
  const isSure = likeliest && (number || names.resolve(likeliest.target.node) !== undefined);
  return isSure && likeliest.target.node ? likeliest : parseMenuLine(line, names);
}

/** Whether a line carries on the entry before it: its target or its `(line N)`. */
export function continuesEntry(entry: string, line: string): boolean {
  return /^\s+\(line\s*\d+\)\s*$/.test(line) || (/^\s+\S/.test(line) && /^\* [^:]*:$/.test(entry.trimEnd()));
}

/** Files older than Texinfo 4.7 do not mark indices, and "Index" also names nodes with plain menus. */
export function isIndexNode(name: string, text: string): boolean {
  if (text.includes(INDEX_MARK)) return true;
  if (!/\bindex\b/i.test(name)) return false;
  const entries = text.slice(0, 20_000).match(/^\* (?!menu:).*/gim) ?? [];
  return entries.filter((entry) => !/[^\s:]::(\s|$)/.test(entry)).length > entries.length / 2;
}

/** The entries of a node's menus in order, each with its line number. */
export function* entriesIn(
  text: string,
  names: Names,
  isIndex: boolean,
): Generator<MenuLine & { line: number }> {
  const lines = text.split('\n');
  const start = lines.findIndex((line) => MENU_START.test(line));
  for (let index = start + 1; start >= 0 && index < lines.length; index++) {
    if (!lines[index].startsWith('* ') || MENU_START.test(lines[index])) continue;
    const next = lines[index + 1] ?? '';
    const whole = continuesEntry(lines[index], next) ? `${lines[index]} ${next.trim()}` : lines[index];
    const entry = (isIndex ? parseIndexLine : parseMenuLine)(whole, names);
    if (entry) yield { ...entry, line: index + 1 };
  }
}
