import type { Context } from '../context.ts';
import type { Line } from '../lines.ts';
import type { Block, BlockContent } from '../tree.ts';

export type Container = 'node' | 'item' | 'other';

/** The lines of a node or of one container in it. */
export interface Scope {
  lines: Line[];
  /** The column where a paragraph's lines start. */
  margin: number;
  context: Context;
  /** What holds the lines. */
  container: Container;
  /** The blocks so far. */
  blocks: Block[];
  /** The line number of `* Menu:`, after which any `* ` line may be an entry. */
  menuLine: number;
  parse: (lines: Line[], margin: number, container?: Container, context?: Context) => Block[];
}

export interface BlockMatch {
  block: BlockContent;
  /** The index of the first line after the block. */
  next: number;
  /** How many of the blocks before it the block has taken in. */
  absorbs?: number;
}

/** Tries to read a block at a line that is not blank. Unless it does, it may only look a bounded way ahead. */
export type BlockRule = (scope: Scope, at: number) => BlockMatch | undefined;

/** Whether the next block is the first of an item, a description or a quotation, which mostly start with words. */
export function startsDescription({ container, blocks }: Scope): boolean {
  return container !== 'node' && blocks.length === 0;
}
