import { LIMITS } from '../../format/limits.ts';
import { MENU_START } from '../../format/menu.ts';
import type { Context } from '../context.ts';
import { type Line, skipBlanks } from '../lines.ts';
import type { Block } from '../tree.ts';
import { attribution } from './attribution.ts';
import { centered } from './centered.ts';
import { definition } from './definition.ts';
import { divider } from './divider.ts';
import { example, exampleOf } from './example.ts';
import { float } from './float.ts';
import { formula } from './formula.ts';
import { heading } from './heading.ts';
import { indexMenu } from './index-menu.ts';
import { list } from './list.ts';
import { menu } from './menu.ts';
import { paragraph } from './paragraph.ts';
import { picture } from './picture.ts';
import { quotation } from './quotation.ts';
import type { BlockMatch, BlockRule, Container, Scope } from './scope.ts';
import { sidebar } from './sidebar.ts';
import { table } from './table.ts';
import { terms } from './terms.ts';
import { unfilled } from './unfilled.ts';

/** The first rule that matches wins. Those with sure signs come first, and a paragraph takes what is left. */
const RULES: BlockRule[] = [
  indexMenu,
  menu,
  heading,
  divider,
  picture,
  attribution,
  definition,
  list,
  formula,
  table,
  float,
  sidebar,
  centered,
  quotation,
  example,
  terms,
  unfilled,
];

export function parseBlocks(
  lines: Line[],
  margin: number,
  context: Context,
  container: Container = 'node',
  depth = 0,
): Block[] {
  const scope: Scope = {
    lines,
    margin,
    context,
    container,
    blocks: [],
    menuLine: (container === 'node' && lines.find(({ text }) => MENU_START.test(text))?.number) || Infinity,
    parse: (inner, innerMargin, innerContainer = 'other', innerContext = context) =>
      parseBlocks(inner, innerMargin, innerContext, innerContainer, depth + 1),
  };
  for (let at = skipBlanks(lines, 0); at < lines.length;) {
    const match = depth < LIMITS.nesting ? firstMatch(scope, at) : exampleOf(scope, at, lines.length);
    if (match.next <= at) throw new Error(`the rule for a ${match.block.type} did not advance`);
    const absorbed = scope.blocks.splice(scope.blocks.length - (match.absorbs ?? 0));
    const span = { line: absorbed[0]?.line ?? lines[at].number, lastLine: lines[match.next - 1].number };
    scope.blocks.push(Object.assign(match.block, span));
    at = skipBlanks(lines, match.next);
  }
  return scope.blocks;
}

function firstMatch(scope: Scope, at: number): BlockMatch {
  for (const rule of RULES) {
    const match = rule(scope, at);
    if (match) return match;
  }
  return paragraph(scope, at);
}
