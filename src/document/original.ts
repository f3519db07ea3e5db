import { MENU_START, parseIndexLine, parseMenuLine } from '../format/menu.ts';
import type { Names } from '../format/names.ts';
import { entryAt } from './blocks/menu.ts';
import { contextOf, linkTo, type NodeSource } from './context.ts';
import { parseOriginal } from './inlines/index.ts';
import { UNQUOTING } from './inlines/reference.ts';
import { parseRun, type Piece } from './inlines/run.ts';
import { isBlank, readLines, skipBlanks } from './lines.ts';
import type { Block, Inline, NodeTree } from './tree.ts';

/** A long node is cut into blocks of about this many lines, so that it can be shown bit by bit. */
const BLOCK_LINES = 100;

/** A node's text as it was written, with its links and images. */
export function original(source: NodeSource, names: Names): NodeTree {
  const { lines, images } = readLines(source.text);
  const context = contextOf(source, names, images);
  const scope = {
    lines,
    context,
    menuLine: lines.find(({ text }) => MENU_START.test(text))?.number ?? Infinity,
  };
  const blocks: Block[] = [];
  let parts: Inline[][] = [];
  let waiting: Piece[] = [];

  for (let start = skipBlanks(lines, 0), at = start; at < lines.length; at++) {
    const { raw, number } = lines[at];
    const entry = entryAt(scope, at, context.isIndex ? parseIndexLine : parseMenuLine);
    if (entry) {
      const label = parseRun([{ text: raw.slice(2, entry.end), number }], context, UNQUOTING, true);
      parts.push(parseOriginal([...waiting, { text: raw.slice(0, 2), number }], context), [
        linkTo(entry.target, label, context),
      ]);
      waiting = [];
    }
    waiting.push({ text: entry ? raw.slice(entry.end) : raw, number });

    // No reference runs on over a blank line or into an entry.
    const next = lines[at + 1];
    if (next && (at - start < BLOCK_LINES || !(isBlank(lines[at]) || next.text.startsWith('* ')))) continue;
    const content = [...parts, parseOriginal([...waiting, { text: '', number }], context)].flat();
    blocks.push({ type: 'original', content, line: lines[start].number, lastLine: number });
    [start, parts, waiting] = [at + 1, [], []];
  }
  return { blocks };
}
