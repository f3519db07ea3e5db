import type { Context } from '../context.ts';
import type { Line } from '../lines.ts';
import type { Block, BlockContent } from '../tree.ts';

/** How far writers indent each level of example, item or description. */
export const STEP = 5;
/** How far they indent the first line of a paragraph. */
export const PARAGRAPH_INDENT = 3;

/** The lines of a node or of one container in it. */
export interface Scope {
  lines: Line[];
  /** The column where a paragraph's lines start. */
  margin: number;
  context: Context;
  /** The blocks so far. */
  blocks: Block[];
  /** The line number of `* Menu:`, after which any `* ` line may be an entry. */
  menuLine: number;
  parse: (lines: Line[], margin: number, context?: Context) => Block[];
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
