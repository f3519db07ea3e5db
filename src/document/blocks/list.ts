import { STEP } from '../layout.ts';
import { blankOut, contentOf, isBlank, type Line, skipBlanks } from '../lines.ts';
import type { BlockOf } from '../tree.ts';
import { endOfBody } from './body.ts';
import type { BlockRule } from './scope.ts';

interface Marker {
  numbering?: '1' | 'a' | 'A';
  number?: number;
  /** Where the marker ends in the line. */
  end: number;
  /** The margin of the item's text. */
  margin: number;
  /** It stands where Texinfo's writers put one. */
  isStandard: boolean;
}

/** Where Texinfo's writers put a marker: `   • Text` and `  10. Text`. */
const BULLET_INDENT = 3;
const NUMBER_INDENT = 2;
/** A longer line that runs on at the margin is a paragraph's. */
const LONGEST_SHORT_ITEM = 49;

const MARKER = /^(?:(\d{1,4})[.)]|([a-zA-Z])\.|([•*−◦‣·–+o-]|[\p{Sm}\p{So}]|=>|--|''|‘’))(?= |$)/u;

export function markerOf(line: Line, margin: number): Marker | undefined {
  const offset = line.indent - margin;
  const match = offset >= 0 && offset < STEP ? MARKER.exec(contentOf(line)) : null;
  if (!match) return undefined;
  const [marker, digits, letter, bullet] = match;
  const end = line.indent + marker.length;
  const isStandard =
    offset + marker.length === STEP - 1 || offset === (bullet ? BULLET_INDENT : NUMBER_INDENT);
  if (!isStandard && (letter || end === line.text.length || (bullet && !/^[•*−-]$/.test(bullet))))
    return undefined;

  const place = { end, isStandard, margin: isStandard ? margin + STEP : blankOut(line, end).indent };
  if (digits) return { ...place, numbering: '1', number: Number(digits) };
  if (letter) return { ...place, numbering: letter < 'a' ? 'A' : 'a', number: parseInt(letter, 36) - 9 };
  return place;
}

export const list: BlockRule = (scope, at) => {
  const { lines, margin } = scope;
  const first = markerOf(lines[at], margin);
  if (!first || !isItem(lines, at, first, margin)) return undefined;

  const items: BlockOf<'list'>['items'] = [];
  let end = at;
  for (let start = at; start < lines.length; start = skipBlanks(lines, end)) {
    const marker = markerOf(lines[start], margin);
    if (!marker || marker.numbering !== first.numbering || marker.isStandard !== first.isStandard) break;
    const isNewList = start > at && marker.number !== undefined && marker.number <= items.at(-1)!.number!;
    if (isNewList || (lines[start].indent === 0 && lines[start].number > scope.menuLine && start > at)) break;
    end = endOfBody(scope, start, marker.margin, (next) => markerOf(lines[next], margin) !== undefined);
    const blocks = scope.parse(
      [blankOut(lines[start], marker.end), ...lines.slice(start + 1, end)],
      marker.margin,
      'item',
    );
    items.push(marker.number === undefined ? { blocks } : { number: marker.number, blocks });
  }
  return {
    block: { type: 'list', ...(first.numbering && { numbering: first.numbering }), items },
    next: end,
  };
};

/** A paragraph may start with a number or a sign too, but then it runs on at the margin. */
function isItem(lines: Line[], at: number, marker: Marker, margin: number): boolean {
  const below = lines[at + 1];
  if (!isBlank(below)) {
    // A numbered term has its description a whole step in.
    if (below.indent === margin + STEP && marker.margin < below.indent) return false;
    if (below.indent >= marker.margin || markerOf(below, margin)) return true;
    return marker.isStandard && lines[at].text.length <= LONGEST_SHORT_ITEM;
  }
  const next = lines[skipBlanks(lines, at + 1)];
  return marker.isStandard || (next !== undefined && markerOf(next, margin) !== undefined);
}
