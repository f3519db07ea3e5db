import { DEFINITION_START, locateName, REFERENCE } from '../document/signature.ts';
import { printable } from '../format/printable.ts';
import { lineCounter } from './line-counter.ts';
import type { NameEntry } from './names.ts';

/** Finds definition lines without typesetting the node, which would take twenty times as long. */
export function* definitionsIn(node: string, text: string): Generator<NameEntry> {
  const lineAt = lineCounter(text);
  for (const match of text.matchAll(/^((?: {5}){0,6}) (--? .*(?:\n\1 {10}\S.*){0,4})/gm)) {
    if (!DEFINITION_START.test(match[2])) continue;
    const { category, nameStart, nameEnd } = locateName(match[2]);
    const label = printable(match[2].slice(nameStart, nameEnd).replace(REFERENCE, '$1.').replace(/\.$/, ''));
    if (label)
      yield { kind: 'definition', label, note: printable(category), node, line: lineAt(match.index) };
  }
}
