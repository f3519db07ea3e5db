// Finds the definitions and terms whose description only says where the real one is.
import { collapseSpace } from '../format/names.ts';
import type { Entry } from './entry.ts';

/** A longer description says something of its own. */
const MOST_LINES = 3;
const ONLY_A_REFERENCE = /^(?:see )?\*note ([^:]+):(?::| ([^.,]+)[.,])[.,]?(?: for [\w ]{1,30}\.)?$/i;
const SAME_AS = /\b(?:identical|same as|re-?export)[^*]*\*note ([^:]+):(?::| ([^.,]+)[.,])/i;

export interface Pointer {
  /** A node or anchor. */
  target: string;
  /** The description is nothing but the reference. "The same as …" may also be about another name. */
  isBare: boolean;
}

/** Such entries among those of a node, which are in the text's order. */
export function pointersIn(text: string, entries: Entry[]): Map<Entry, Pointer> {
  const pointers = new Map<Entry, Pointer>();
  if (!/\*note\s/i.test(text)) return pointers;
  const lines = text.split('\n');
  let next: Entry | undefined;
  for (const entry of entries.toReversed()) {
    // Heads on consecutive lines share a description.
    const pointer = next?.line === entry.line + 1 ? pointers.get(next) : pointerAfter(lines, entry.line);
    if (pointer) pointers.set(entry, pointer);
    next = entry;
  }
  return pointers;
}

function pointerAfter(lines: string[], head: number): Pointer | undefined {
  const indent = lines[head - 1]?.search(/\S/);
  const description: string[] = [];
  for (let at = head; at < lines.length; at++) {
    const own = lines[at].search(/\S/);
    if (own >= 0 && own <= indent) break;
    if (own >= 0 && description.push(lines[at]) > MOST_LINES) return undefined;
  }
  const text = collapseSpace(description.join(' '));
  const bare = ONLY_A_REFERENCE.exec(text);
  const [, label, target = label] = bare ?? SAME_AS.exec(text) ?? [];
  return target ? { target, isBare: bare !== null } : undefined;
}
