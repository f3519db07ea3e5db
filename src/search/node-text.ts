// A node's text as search sees it. Every function here keeps each line in its place.
import type { Manual } from '../document/manual.ts';
import { directivesIn } from '../format/directives.ts';
import { isIndexNode, MENU_START } from '../format/menu.ts';
import type { InfoNode } from '../format/node-table.ts';
import { TOKEN } from './words.ts';

const INDEX_ENTRY = /^\* .*|^ +\(line +\d+\)$/gm;
const MENU_ENTRY = /^\* .*(?:\n[ \t]+\S.*){0,10}/gm;
/** Roughly matches `*note Node::` and `*note Label: Node.`. */
const REFERENCE =
  /\*[Nn]ote(\s+)([^:]{1,200}):(?::|(\s+(?:\([^)]{1,80}\))?[^.,:]{0,200})(?:\.(?! {2})|(?=[.,])))/g;

/** Without the header, the directives and the entries of an index. */
export function searchableTextOf(manual: Manual, node: InfoNode): string {
  const text = manual.shownText(node);
  let result = '';
  let at = text.indexOf('\n');
  if (at < 0) return '';
  for (const { start, end } of directivesIn(text)) {
    if (start < at) continue;
    result += text.slice(at, start) + lineEndsOf(text.slice(start, end));
    at = end;
  }
  result += text.slice(at);
  return isIndexNode(node.name, text) ? result.replace(INDEX_ENTRY, '') : result;
}

/** With each reference as its label, as pages show it. */
export function withBareReferences(
  text: string,
  visit?: (label: string, target: string, at: number) => void,
): string {
  return text.replace(
    REFERENCE,
    (_, space: string, label: string, target: string | undefined, at: number) => {
      visit?.(label, target ?? label, at);
      return lineEndsOf(space) + label + lineEndsOf(target ?? '');
    },
  );
}

/** Without the menu entries for this manual's nodes, whose words count for those nodes. Positions are counted in this. */
export function withoutMenu(text: string, visit?: (entry: string) => void): string {
  const start = text.search(new RegExp(MENU_START, 'im'));
  if (start < 0) return text;
  const menu = text.slice(start).replace(MENU_ENTRY, (entry) => {
    const isOwn = /^\* [^:(\n]*(?:\([^:\n]*)?:(?! *\()/.test(entry) && !entry.startsWith('* (');
    if (isOwn) visit?.(entry);
    return isOwn ? lineEndsOf(entry) : entry;
  });
  return text.slice(0, start) + menu;
}

/** The line of the token at a position. */
export function lineOfPosition(text: string, position: number): number {
  const body = withoutMenu(text);
  let count = 0;
  for (const { index } of body.matchAll(TOKEN)) if (count++ === position) return lineCounter(body)(index);
  return 1;
}

/** Gives the line numbers of ascending offsets in one pass. */
export function lineCounter(text: string): (offset: number) => number {
  let line = 1;
  let lineEnd = text.indexOf('\n');
  return (offset) => {
    for (; lineEnd >= 0 && lineEnd < offset; lineEnd = text.indexOf('\n', lineEnd + 1)) line++;
    return line;
  };
}

function lineEndsOf(text: string): string {
  return text.includes('\n') ? text.replace(/[^\n]+/g, '') : '';
}
