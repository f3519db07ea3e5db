import type { ReactNode } from 'react';
import type { View } from './view.ts';

/** About two screens. */
const PART_LINES = 100;

interface Item {
  line: number;
  lastLine?: number;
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
    if (parts.length === 0 || parts.at(-1)!.lines >= PART_LINES || size > PART_LINES) parts.push({ items: [], lines: 0 });
    parts.at(-1)!.items.push(item);
    parts.at(-1)!.lines += size;
  }
  return parts.map((part, index) => {
    const holdsMark = mark && part.items.some(({ line, lastLine = line }) => line <= mark.line && mark.line <= lastLine);
    return <Deferred key={index} lines={part.lines} content={part.items[0]} mark={holdsMark ? mark : undefined} render={() => render(part.items)} />;
  });
}
