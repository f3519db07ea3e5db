import type { ContentsEntry } from '../../document/manual.ts';
import { splitTitle } from '../../document/title-number.ts';
import type { PageEntry } from '../../entries/page-entries.ts';

/** A longer term is a phrase rather than a name, and is left out. */
export const LONGEST_TERM = 32;

/** A row of "On this page". Without `at`, it links to the node itself. */
export interface Row {
  node: string;
  at?: string;
  line: number;
  kind: PageEntry['kind'];
  depth: number;
  text: string;
}

/** Spellings that share a description, such as `-a` and `--all`, share a row, and so do the overloads of one name. */
export function rowsOf(entries: PageEntry[], node = ''): Row[] {
  const rows: Row[] = [];
  let names: Set<string> | undefined;
  for (const { kind, label, at, line, depth, isAlternative } of entries) {
    const name = kind === 'heading' ? splitTitle(label).text : at.replace(/~\d+$/, '');
    const isOverload = kind === 'definition' && rows.at(-1)?.text === name;
    if (!isAlternative && !isOverload) names = undefined;
    if (kind === 'term' && (depth > 0 || name.length > LONGEST_TERM)) continue;
    if (!names) rows.push({ node, at, line, kind, depth, text: '' });
    rows.at(-1)!.text = [...(names ??= new Set()).add(name)].join(', ');
  }
  return rows;
}

/** The nodes below a chapter's first, each followed by its own rows once its page has loaded. */
export function rowsOfChapter(nodes: ContentsEntry[], entriesOf: (index: number) => PageEntry[]): Row[] {
  return nodes.flatMap(({ node, title, depth }, index) => [
    ...(index > 0
      ? [{ node, line: 0, kind: 'heading' as const, depth: depth - 1, text: splitTitle(title).text }]
      : []),
    ...rowsOf(entriesOf(index), node).map((row) => ({ ...row, depth: row.depth + depth })),
  ]);
}
