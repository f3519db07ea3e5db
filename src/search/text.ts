import { directivesIn } from '../format/directives.ts';
import { printable } from '../format/printable.ts';
import { lineCounter } from './line-counter.ts';
import type { Range, TextHit } from './results.ts';

const CONTEXT = 90;

/** A node's text without what pages do not show, but with every line in its place. */
export function searchableText(text: string): string {
  let result = '';
  let at = text.indexOf('\n');
  if (at < 0) return '';
  for (const { start, end } of directivesIn(text)) {
    if (start < at) continue;
    result += text.slice(at, start) + text.slice(start, end).replace(/[^\n]+/g, '');
    at = end;
  }
  return result + text.slice(at);
}

/** One hit for each line that has a match. */
export function hitsOf(text: string, ranges: Range[], node: { name: string; title: string }): TextHit[] {
  const lineAt = lineCounter(text);
  const hits: TextHit[] = [];
  for (const [from, end] of ranges) {
    const start = from + Math.max(0, text.slice(from, end).search(/\S/));
    const line = lineAt(start);
    if (hits.at(-1)?.line === line || isMenuLabel(text, start)) continue;
    const match = text.slice(start, Math.min(end, start + 2 * CONTEXT));
    const mark = printable(match.split('\n')[0].trim());
    hits.push({
      kind: 'text',
      label: node.title,
      node: node.name,
      line,
      mark,
      excerpt: excerptOf(text, start, match),
    });
  }
  return hits;
}

function excerptOf(text: string, start: number, match: string): TextHit['excerpt'] {
  const end = start + match.length;
  const parts = [
    text
      .slice(Math.max(0, start - CONTEXT), start)
      .split('\n\n')
      .at(-1)!,
    match,
    text.slice(end, end + 2 * CONTEXT).split('\n\n')[0],
  ];
  // Tidied as one, since the match may lie inside a reference. If it is in the hidden part, the reference stays as it is.
  const tidied = tidy(parts.join('\0')).split('\0');
  const [before, shown, after] = (tidied.length === 3 && tidied[1] ? tidied : parts).map((part) =>
    printable(part.replace(/\s+/g, ' ')),
  );
  return [
    before.length > CONTEXT / 2 ? before.slice(-CONTEXT / 2).replace(/^\S* /, '… ') : before.trimStart(),
    shown,
    after,
  ];
}

/** Such a hit would only lead to the name of a node, which is found anyway. */
function isMenuLabel(text: string, at: number): boolean {
  return (
    /\n\* [^:\n]*$/.test(text.slice(Math.max(0, at - 100), at)) && /^[^\n]*?::/.test(text.slice(at, at + 100))
  );
}

function tidy(text: string): string {
  return text
    .replace(/\n *([*=.-])\1{2,}(?=\n|$)/g, '')
    .replace(/\*note\s+([^:]*):(?::|[^.,:]*(?:\.(?! {2}))?)/gi, '$1')
    .replace(/\*note\s+|[‘\x7f]|’(?!\p{L})/giu, '');
}
