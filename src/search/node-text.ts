import type { Manual } from '../document/manual.ts';
import { directivesIn } from '../format/directives.ts';
import { isIndexNode } from '../format/menu.ts';
import type { InfoNode } from '../format/node-table.ts';

const INDEX_ENTRY = /^\* .*|^ +\(line +\d+\)$/gm;
/** `*note Node::` or `*note Label: Node.`, near enough. */
const REFERENCE =
  /\*[Nn]ote(\s+)([^:]{1,200}):(?::|(\s+(?:\([^)]{1,80}\))?[^.,:]{0,200})(?:\.(?! {2})|(?=[.,])))/g;

/** A node's text without its header, its directives and the entries of an index. Every line keeps its place. */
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

/** What phrases are looked for in. */
export function shownTextOf(manual: Manual, node: InfoNode): string {
  return withBareReferences(searchableTextOf(manual, node));
}

/** With each reference as its label, as pages show it. Every line keeps its place. */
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

export function lineEndsOf(text: string): string {
  return text.includes('\n') ? text.replace(/[^\n]+/g, '') : '';
}
