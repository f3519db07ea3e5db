import { lastAtOrBelow } from '../../format/sorted.ts';
import { printable } from '../../format/printable.ts';
import type { Context } from '../context.ts';
import type { Inline } from '../tree.ts';

/** A line's text without its indentation. */
export interface Piece {
  text: string;
  number: number;
  /** The author ended the line here. */
  breaks?: boolean;
}

/** A stretch of a paragraph that inline rules read, with `\n` between its lines. */
export interface Run {
  text: string;
  context: Context;
  /** The source line of a position in `text`. */
  lineAt: (at: number) => number;
  /** Whether the author ended the line that a position is on. */
  breaksAt: (at: number) => boolean;
  /** Part of the text as it stands. */
  literal: (start: number, end: number) => Inline[];
  /** Part of the text, read by the given rules or else by the same ones. */
  parse: (start: number, end: number, grammar?: Grammar) => Inline[];
}

interface InlineMatch {
  inlines: Inline[];
  end: number;
}

export interface InlineRule {
  /** Where the construct may start. It has no capturing groups, and its flags do not count. */
  trigger: RegExp;
  read: (run: Run, at: number) => InlineMatch | undefined;
}

export interface Grammar {
  rules: InlineRule[];
  triggers: RegExp;
}

export function grammarOf(rules: InlineRule[]): Grammar {
  return { rules, triggers: new RegExp(rules.map(({ trigger }) => `(${trigger.source})`).join('|'), 'g') };
}

// Hangul is left out: Korean puts spaces between words.
const UNSPACED = /[\u2e80-\u312f\u3190-\u9fff\uf900-\ufaff\uff00-\uffef]|[\ud840-\ud87f]|[\udc00-\udfff]/;
/** Well above what prose needs. Each level reads its text again. */
const DEEPEST = 6;

function isUnspaced(text: string, at: number): boolean {
  return text.charCodeAt(at) >= 0x2e80 && UNSPACED.test(text[at]);
}

/** With `keepsLines`, line ends stay line ends. Otherwise they become spaces. */
export function parseRun(pieces: Piece[], context: Context, grammar: Grammar, keepsLines = false): Inline[] {
  const whole = pieces.map(({ text }) => text).join('\n');
  const hasControls = /[\0\x7f]/.test(whole);
  let length = 0;
  const starts = pieces.map(({ text }) => (length += text.length + 1) - text.length - 1);

  function literal(start: number, end: number): Inline[] {
    const inlines: Inline[] = [];
    for (let index = lastAtOrBelow(starts, start); start < end && starts[index] < end; index++) {
      const { text, number, breaks } = pieces[index];
      const lineEnd = starts[index] + text.length;
      const hasLineEnd = lineEnd < end;
      const part =
        whole.slice(Math.max(start, starts[index]), Math.min(end, lineEnd)) +
        (hasLineEnd ? joint(lineEnd) : '');
      if (part)
        inlines.push({
          type: 'text',
          text: hasControls ? printable(part) : part,
          line: number,
        });
      if (hasLineEnd && breaks) inlines.push({ type: 'break' });
    }
    return inlines;
  }

  function joint(at: number): string {
    if (keepsLines) return '\n';
    const unspaced = Number(isUnspaced(whole, at - 1)) + Number(isUnspaced(whole, at + 1));
    return unspaced === 2 || (unspaced === 1 && context.dialect.joinsLatinWords) ? '' : ' ';
  }

  function parse(base: number, end: number, { rules, triggers }: Grammar, depth: number): Inline[] {
    const run: Run = {
      text: whole.slice(base, end),
      context,
      lineAt: (at) => pieces[lastAtOrBelow(starts, base + at)].number,
      breaksAt: (at) => pieces[lastAtOrBelow(starts, base + at)].breaks === true,
      literal: (from, to) => literal(base + from, base + to),
      parse: (from, to, inner = { rules, triggers }) => parse(base + from, base + to, inner, depth + 1),
    };
    const inlines: Inline[] = [];
    const add = (more: Inline[]): void => more.forEach((inline) => inlines.push(inline));
    let done = 0;
    for (let at = 0; ;) {
      triggers.lastIndex = at;
      const trigger = triggers.exec(run.text);
      if (!trigger) break;
      const rule = rules[trigger.findIndex((group, index) => index > 0 && group !== undefined) - 1];
      const match = depth < DEEPEST || trigger[0] === '\0' ? rule.read(run, trigger.index) : undefined;
      at = match?.end ?? trigger.index + trigger[0].length;
      if (!match) continue;
      add(run.literal(done, trigger.index));
      add(match.inlines);
      done = match.end;
    }
    add(run.literal(done, run.text.length));
    return inlines;
  }

  return parse(0, whole.length, grammar, 0);
}
