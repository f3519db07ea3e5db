import { MENU_START } from '../../format/menu.ts';
import { parseProse, pieceOf } from '../inlines/index.ts';
import { isBoxTitle, STEP } from '../layout.ts';
import { isBlank, skipBlanks } from '../lines.ts';
import { headingRank } from './heading.ts';
import type { BlockRule, Scope } from './scope.ts';

/**
 * A `@cartouche` with a title leaves only that, centred in the middle of a section. So does a plain `@center`,
 * and the manual's habit decides. Nothing marks its end, so it is taken to run to the end of the section.
 */
export const sidebar: BlockRule = (scope, at) => {
  const { lines, blocks, context } = scope;
  if (
    !context.dialect.hasBoxes ||
    !isTitle(scope, at) ||
    blocks.length === 0 ||
    blocks.at(-1)!.type === 'heading'
  )
    return undefined;
  let end = at + 1;
  for (let next = skipBlanks(lines, end); next < lines.length; next = skipBlanks(lines, end)) {
    if (
      MENU_START.test(lines[next].text) ||
      (lines[next].indent === 0 && headingRank(lines, next)) ||
      isTitle(scope, next)
    )
      break;
    end = next + 1;
  }
  if (end === at + 1) return undefined;
  const title = parseProse([pieceOf(lines[at])], context);
  return { block: { type: 'sidebar', title, blocks: scope.parse(lines.slice(at + 1, end), 0) }, next: end };
};

function isTitle({ lines, margin, menuLine, context }: Scope, at: number): boolean {
  const line = lines[at];
  if (margin > 0 || line.indent <= STEP || line.number > menuLine || !isBlank(lines[at - 1])) return false;
  const below = lines[skipBlanks(lines, at + 1)];
  return isBoxTitle(line, context.dialect.fillColumn) && below?.indent > 0 && below.indent <= STEP;
}
