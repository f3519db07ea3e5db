import { Fragment, type ReactNode } from 'react';
import type { View } from './view.ts';

/** About two screens. */
const PART_LINES = 100;

/** A screen shows no more than this many lines on either side of the one that it opens at. */
const SCREEN_LINES = 70;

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
  const { Deferred, mark, openingLine = 1 } = view;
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
    const [{ line }, last] = [part.items[0], part.items.at(-1)!];
    const isNear = (other: number, lines: number): boolean =>
      line - lines <= other && other <= (last.lastLine ?? last.line) + lines;
    const ownMark = mark && isNear(mark.line, 0) ? mark : undefined;
    return (
      <Deferred
        key={index}
        lines={part.lines}
        isNeeded={ownMark !== undefined || isNear(openingLine, SCREEN_LINES)}
        inputs={[part.items[0], view.colours, ownMark?.line, ownMark?.text]}
        render={() => render(part.items)}
      />
    );
  });
}
