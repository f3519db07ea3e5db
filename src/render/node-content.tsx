import { createElement, type ReactNode } from 'react';
import type { Block, NodeTree } from '../document/tree.ts';
import { renderBlocks } from './blocks.tsx';
import { inParts } from './parts.tsx';
import type { RenderOptions } from './options.ts';
import { viewOf } from './view.ts';

/** Shorter nodes are rendered at once. */
const LONG_NODE_LINES = 400;

interface Props {
  tree: NodeTree;
  /** The heading for a node that has none of its own. */
  title?: string;
  options: RenderOptions;
}

/** The one renderer of the app, the command and the pre-rendered pages. */
export function NodeContent({ tree, title, options }: Props): ReactNode {
  const isLong =
    tree.blocks.reduce((sum, { line, lastLine }) => sum + lastLine - line + 2, 0) > LONG_NODE_LINES;
  const view = viewOf(tree, isLong ? options : { ...options, Deferred: undefined });
  const heightOf = ({ line, lastLine }: Block): number => lastLine - line + 2;
  // The title is never put off: it takes the focus, wherever the page opens.
  const titles = tree.title === undefined ? 0 : 1;
  const className = tree.blocks[0]?.type === 'original' ? 'unseen' : undefined;
  return (
    <>
      {titles === 0 &&
        title !== undefined &&
        createElement(`h${options.headingLevel ?? 1}`, { className }, title)}
      {renderBlocks(tree.blocks.slice(0, titles), view)}
      {inParts(tree.blocks.slice(titles), view, heightOf, (blocks) => renderBlocks(blocks, view))}
    </>
  );
}
