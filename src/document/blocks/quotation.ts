import { readReference } from '../../format/reference.ts';
import type { Context } from '../context.ts';
import { contentOf, endOfRun, isBlank, type Line, skipBlanks } from '../lines.ts';
import {
  hasGap,
  hasProseMarkup,
  isLikelyProse,
  isSurelyProse,
  joined,
  startsLikeCode,
  WORDS,
  wordShare,
} from '../prose.ts';
import { isAttribution } from './attribution.ts';
import { isDefinitionLine } from './definition.ts';
import { markerOf } from './list.ts';
import { type BlockRule, type Scope, STEP } from './scope.ts';

const LOOKAHEAD = 30;
/** The lines of an item that are searched for markup. */
const ITEM_LOOKAHEAD = 4;
const MOST_TERMS = 3;

export function runAt(lines: Line[], at: number): Line[] {
  return lines.slice(
    at,
    endOfRun(lines, at, (line, index) => index < at + LOOKAHEAD && line.indent === lines[at].indent),
  );
}

/** The margin of the quotation that starts at this line, if one does. */
function quotationMargin({ lines, margin, context }: Scope, at: number): number | undefined {
  const { dialect } = context;
  const line = lines[at];
  const inner = margin + STEP;
  if (line.indent < inner) return undefined;
  if (line.indent > inner && line.indent < inner + STEP) {
    // A list or a definition inside a quotation, or text that only looks like one in an example.
    const text = joined(
      lines.slice(
        at,
        endOfRun(lines, at, (_, index) => index < at + ITEM_LOOKAHEAD),
      ),
    );
    const isConstruct = markerOf(line, inner)?.isStandard || isDefinitionLine(line, inner);
    if (isConstruct)
      return (dialect.hasCurlyQuotes && /[‘•]/.test(text)) || /\*note\s/i.test(text) ? inner : undefined;
  }
  const run = runAt(lines, at);
  const below = lines[at + run.length];
  if (line.indent % STEP === margin % STEP && (isEpigraph(lines, at) || isLinked(run, context)))
    return line.indent;
  if (isSurelyProse(run, dialect)) {
    const isAlone = isBlank(below) || below.indent < line.indent || below.indent >= line.indent + 2;
    return isAlone && (line.indent === inner || run.length > 1) ? line.indent : undefined;
  }
  if (line.indent !== inner || run.length > MOST_TERMS) return undefined;

  // A term or a label such as "Note:" is prose if what it introduces is.
  const next = skipBlanks(lines, at + run.length);
  if (next === lines.length || lines[next].indent < inner) return undefined;
  const isLabel =
    /^\p{Lu}[\p{L} ]{1,20}:$/u.test(contentOf(line)) &&
    (isSurelyProse(runAt(lines, next), dialect) || markerOf(lines[next], inner)?.isStandard);
  const isTerm =
    lines[next].indent === inner + STEP &&
    /^‘.*’$/.test(joined(run)) &&
    isLikelyProse(runAt(lines, next), dialect);
  return (isLabel && dialect.isSphinx) || isTerm ? inner : undefined;
}

function isEpigraph(lines: Line[], at: number): boolean {
  const end = endOfRun(lines, at, (_, index) => index < at + LOOKAHEAD);
  return (
    lines.slice(Math.max(at + 1, end - 2), end).some(isAttribution) &&
    wordShare(joined(lines.slice(at, end))) > WORDS.many
  );
}

/** Words with a working reference are prose however their lines end. So is any markup, for Sphinx. */
function isLinked(run: Line[], { dialect, names }: Context): boolean {
  const text = joined(run);
  if (startsLikeCode(text) || run.some(hasGap)) return false;
  const note = /\*note\s+/i.exec(text);
  const target = note && readReference(text, note.index + note[0].length, names)?.target;
  const isWordy = wordShare(text) > WORDS.nearlyAll;
  if (dialect.isSphinx) return !!target || (isWordy && /‘.*’/.test(text));
  return !!target && isWordy && target.manual === undefined && names.has(target.node);
}

/** Inside an example, text may be full of sentences. Only the writer's own markup ends it. */
export function interruptsExample(scope: Scope, at: number): boolean {
  if (quotationMargin(scope, at) === undefined) return false;
  const text = joined(runAt(scope.lines, at));
  return (
    /^\p{Lu}\p{L}+: /u.test(text) ||
    (scope.context.dialect.hasCurlyQuotes && hasProseMarkup(text, scope.context.dialect))
  );
}

export const quotation: BlockRule = (scope, at) => {
  const { lines, context } = scope;
  const margin = quotationMargin(scope, at);
  if (margin === undefined) return undefined;
  const isInside = (line: Line): boolean => line.indent >= margin;
  let end = endOfRun(lines, at, isInside);
  for (
    let next = skipBlanks(lines, end);
    next < lines.length && isInside(lines[next]);
    next = skipBlanks(lines, end)
  ) {
    const run = runAt(lines, next);
    const isProse = isLikelyProse(run, context.dialect) || isEpigraph(lines, next) || isLinked(run, context);
    const introduces = run.length < MOST_TERMS && /^[‘`']/.test(contentOf(run[0]));
    // An example may follow at the same indent, and so may another note.
    if (
      lines[next].indent === margin &&
      (!(isProse || introduces) || /^(NOTE|Note|CAUTION|Warning): /.test(contentOf(run[0])))
    )
      break;
    end = endOfRun(lines, next, isInside);
  }
  return { block: { type: 'quotation', blocks: scope.parse(lines.slice(at, end), margin) }, next: end };
};
