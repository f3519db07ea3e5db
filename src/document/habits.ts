// What a manual's author does time and again, which decides the cases that one node leaves open.
import { isBoxTitle, STEP } from './layout.ts';
import { contentOf, endOfRun, isBlank, type Line, makeLine } from './lines.ts';
import {
  hasProseMarkup,
  isNumberedLabel,
  isSurelyProse,
  joined,
  type ProseStyle,
  wordShare,
  WORDS,
} from './prose.ts';
import { acronymsIn } from './variables/names.ts';

export interface Habits {
  /** Code is `@verbatim` and not indented, as pandoc writes it. */
  hasCodeAtMargin?: boolean;
  /** Quotations are common and hold examples, as a textbook's exercises do. */
  hasExamplesInQuotations?: boolean;
  /** A centred title starts a box. */
  hasBoxes?: boolean;
  /** Definitions write their arguments `<so>`, which are then no keys. */
  hasAngleArguments?: boolean;
  /** Chinese or Japanese text has no space round a Latin word. */
  joinsLatinWords?: boolean;
  /** Words in capitals that are no placeholders. */
  acronyms?: string[];
}

export interface Sample {
  /** The starts of nodes from all over the manual, as one text and by line. */
  text: string;
  nodes: Line[][];
  /** The manual's first nodes, whole. */
  opening: string;
  nodeNames: string[];
}

/** What happens less often is chance. */
const HABITUAL = 3;

export function learnHabits({ text, nodes, opening, nodeNames }: Sample, style: ProseStyle): Habits {
  const chunks = nodes.flatMap(chunksOf);
  const codeAt = (indent: number): number =>
    chunks.filter((chunk, at) => chunk[0].indent === indent && isCodeAfterText(chunk, chunks[at - 1], style))
      .length;
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  return {
    hasCodeAtMargin: codeAt(0) >= Math.max(HABITUAL, codeAt(STEP) + 1),
    hasExamplesInQuotations: countQuotedExamples(chunks, style) >= HABITUAL,
    hasBoxes: countBoxTitles(opening, style) >= HABITUAL,
    hasAngleArguments: count(/^ -- .*[ (]<\w+>/gm) >= Math.max(HABITUAL, count(/^ -- .*\(/gm) / 2),
    acronyms: acronymsIn(opening, nodeNames),
    joinsLatinWords: count(/[ぁ-鿿][A-Za-z‘]/g) > count(/[ぁ-鿿] [A-Za-z‘]/g),
  };
}

/** The stretches between blank lines. */
function chunksOf(lines: Line[]): Line[][] {
  return lines.flatMap((line, at) =>
    !isBlank(line) && isBlank(lines[at - 1]) ? [lines.slice(at, endOfRun(lines, at))] : [],
  );
}

function isCodeAfterText(chunk: Line[], before: Line[] | undefined, style: ProseStyle): boolean {
  if (!endsParagraph(before)) return false;
  // Headings, menus and terms stand at the margin too.
  if (chunk.some(({ text, indent }) => indent === chunk[0].indent + STEP || /^(\* |[*=.-]+$)/.test(text)))
    return false;
  const text = joined(chunk);
  return !hasProseMarkup(text, style) && wordShare(text) < WORDS.many;
}

/** Counts the quotations that go on with something a step further in. */
function countQuotedExamples(chunks: Line[][], style: ProseStyle): number {
  let isQuoted = false;
  let count = 0;
  chunks.forEach((chunk, at) => {
    const { indent } = chunk[0];
    if (isQuoted && indent >= 2 * STEP) count++;
    isQuoted = indent === STEP && (isQuoted || startsQuotation(chunk, chunks[at - 1], style));
  });
  return count;
}

function startsQuotation(chunk: Line[], before: Line[] | undefined, style: ProseStyle): boolean {
  const isFlush = chunk.every(({ indent }) => indent === STEP);
  return (
    isNumberedLabel(contentOf(chunk[0])) || (endsParagraph(before) && isFlush && isSurelyProse(chunk, style))
  );
}

function endsParagraph(chunk: Line[] | undefined): boolean {
  const last = chunk?.at(-1);
  return !!last && last.indent < STEP && /[:.]$/.test(last.text);
}

function countBoxTitles(text: string, { fillColumn }: ProseStyle): number {
  const candidates = text.matchAll(/\n\n( {6,40}[A-Z].*)\n\n? {1,5}\S/g);
  return [...candidates].filter(([, title]) => isBoxTitle(makeLine(0, title), fillColumn)).length;
}
