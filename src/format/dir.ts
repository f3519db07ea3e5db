import { MENU_START, parseMenuLine } from './menu.ts';
import { collapseSpace, NO_NAMES } from './names.ts';
import { printable } from './printable.ts';

/** A line of the directory of manuals. */
export interface DirEntry {
  section: string;
  label: string;
  manual: string;
  node: string;
  description: string;
}

/** The entries of a `dir` file's Top node. */
export function parseDirNode(text: string): DirEntry[] {
  const lines = text.split('\n');
  return parseEntries(lines.slice(lines.findIndex((line) => MENU_START.test(line)) + 1), '');
}

/** The entries that a manual's preamble asks `install-info` to make. */
export function parseDirPreamble(preamble: string): DirEntry[] {
  const entries: DirEntry[][] = [];
  let section = '';
  let block: string[] | undefined;
  for (const line of preamble.split('\n')) {
    if (line.startsWith('INFO-DIR-SECTION')) section = tidy(line.slice('INFO-DIR-SECTION'.length));
    else if (line.startsWith('START-INFO-DIR-ENTRY')) block = [];
    else if (!line.startsWith('END-INFO-DIR-ENTRY')) block?.push(line);
    else if (block) {
      entries.push(parseEntries(block, section));
      block = undefined;
    }
  }
  return entries.flat();
}

function parseEntries(lines: string[], firstSection: string): DirEntry[] {
  const entries: DirEntry[] = [];
  let section = firstSection;
  let open: DirEntry | undefined;
  for (const line of lines) {
    const entry = parseMenuLine(line, NO_NAMES);
    if (entry?.target.manual) {
      const { manual, node } = entry.target;
      open = { section, label: tidy(entry.label), manual, node, description: tidy(entry.description) };
      entries.push(open);
    } else if (/^\s+\S/.test(line)) {
      if (open) open.description += (open.description && ' ') + tidy(line);
    } else {
      open = undefined;
      if (/\p{L}/u.test(line) && !line.startsWith('* ')) section = tidy(line).replace(/:$/, '');
    }
  }
  return entries;
}

function tidy(text: string): string {
  return printable(collapseSpace(text));
}
