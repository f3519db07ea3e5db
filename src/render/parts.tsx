import { Fragment, type ReactNode } from 'react';
import type { View } from './view.ts';

/** About two screens. */
const PART_LINES = 100;

interface Item {
  type: string;
  line: number;
  lastLine?: number;
}

/** Whether a block is a menu or index so long that it is cut into parts itself. Parts never nest. */
export function hasOwnParts({ type, line, lastLine = line }: Item): boolean {
  return (type === 'menu' || type === 'index') && lastLine - line > PART_LINES;
}

/** Renders a long sequence as parts that the app may put off. `sizeOf` gives an item's height in lines. */
export function inParts<Each extends Item>(
  items: Each[],
  view: View,
  sizeOf: (item: Each) => number,
  render: (part: Each[]) => ReactNode,
): ReactNode {
  const { Deferred, mark } = view;
  if (!Deferred) return render(items);
  const parts: { items: Each[]; lines: number }[] = [];
  for (const item of items) {
    const size = sizeOf(item);
    if (parts.length === 0 || parts.at(-1)!.lines >= PART_LINES || size > PART_LINES)
      parts.push({ items: [], lines: 0 });
    parts.at(-1)!.items.push(item);
    parts.at(-1)!.lines += size;
  }
  return parts.map((part, index) => {
    if (hasOwnParts(part.items[0])) return <Fragment key={index}>{render(part.items)}</Fragment>;
    const holdsMark =
      mark && part.items.some(({ line, lastLine = line }) => line <= mark.line && mark.line <= lastLine);
    return (
      <Deferred
        key={index}
        lines={part.lines}
        content={part.items[0]}
        mark={holdsMark ? mark : undefined}
        render={() => render(part.items)}
      />
    );
  });
}
