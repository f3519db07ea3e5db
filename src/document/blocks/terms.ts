import { parseTerm } from '../inlines/term.ts';
import { STEP } from '../layout.ts';
import { type Line, skipBlanks } from '../lines.ts';
import type { BlockOf } from '../tree.ts';
import { endOfBody } from './body.ts';
import type { BlockRule } from './scope.ts';
import { endOfTerms } from './term-signs.ts';

/** Terms at the margin, each group with its description one step in. */
export const terms: BlockRule = (scope, at) => {
  const { lines, margin, context } = scope;
  // An item's first line is its text, whatever stands below.
  if (scope.container === 'item' && at === 0) return undefined;
  const items: BlockOf<'terms'>['items'] = [];
  let end = at;
  for (let start = at; start < lines.length; start = skipBlanks(lines, end)) {
    const termsEnd = endOfTerms(scope, start, items.length > 0);
    if (termsEnd === undefined) break;
    const first = skipBlanks(lines, termsEnd);
    const startsTerms = (next: number): boolean => endOfTerms(scope, next, true) !== undefined;
    end =
      lines[first]?.indent >= margin + STEP ? endOfBody(scope, first, margin + STEP, startsTerms) : termsEnd;
    items.push({
      terms: splitTerms(lines.slice(start, termsEnd), margin).map((term) => parseTerm(term, context)),
      blocks: scope.parse(lines.slice(termsEnd, end), margin + STEP),
    });
  }
  return items.length > 0 ? { block: { type: 'terms', items }, next: end } : undefined;
};

/** The lines of each term. One that is indented carries on the term above. */
function splitTerms(lines: Line[], margin: number): Line[][] {
  const terms: Line[][] = [];
  for (const line of lines) {
    if (line.indent === margin) terms.push([line]);
    else terms.at(-1)!.push(line);
  }
  return terms;
}
