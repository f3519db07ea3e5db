import type { Block, BlockOf, NodeTree } from '../document/tree.ts';
import { plainText, walk } from '../document/walk.ts';
import type { Colours, ExampleColours, Range, Token } from './colours.ts';
import { heeding } from './declared.ts';
import { languageOf, languageOfCommands } from './detect.ts';
import type { CodeHabits } from './habits.ts';
import type { LanguageName } from './languages.ts';
import { linesOf, readResults } from './results.ts';
import type { Kinds } from './tokenize.ts';
import { readTranscript } from './transcript.ts';

// Grammars are regular expressions, some of which take quadratic time. What exceeds a limit stays plain.
export const LONGEST_LINE = 400;
export const LONGEST_EXAMPLE = 8000;
export const MOST_IN_A_NODE = 100_000;

/** An example taken apart. */
interface Reading {
  language?: LanguageName;
  /** Prompts, output and results. */
  apart: Token[];
  /** The stretches that the grammar reads, each afresh. */
  code: Range[];
  preamble?: number;
}

/** The colours of a node's examples. It rejects if a grammar cannot be fetched. */
export async function colourExamples(tree: NodeTree, habits: CodeHabits): Promise<Colours> {
  const colours = new Map<number, ExampleColours>();
  let room = MOST_IN_A_NODE;
  for (const { line, content, language } of examplesIn(tree.blocks)) {
    const text = plainText(content);
    if (text.length > Math.min(room, LONGEST_EXAMPLE)) continue;
    room -= text.length;
    const found = await colour(text, habits, language);
    if (found) colours.set(line, found);
  }
  return colours;
}

/** Examples that start on one line, side by side in a table, would get each other's colours. */
function examplesIn(blocks: Block[]): BlockOf<'example'>[] {
  const byLine = new Map<number, BlockOf<'example'> | undefined>();
  walk(blocks, (item, block) => {
    // The author's own colours mean something, and others would hide that.
    if (item.type === 'coloured') byLine.set(block.line, undefined);
    if (block.type !== 'example' || block.isProse || byLine.get(block.line) === block) return;
    byLine.set(block.line, byLine.has(block.line) ? undefined : block);
  });
  return [...byLine.values()].filter((example) => example !== undefined);
}

function read(text: string, habits: CodeHabits, declared?: string): Reading | undefined {
  const lines = linesOf(text);
  if (lines.some(({ from, to }) => to - from > LONGEST_LINE)) return undefined;

  const transcript = readTranscript(lines);
  if (transcript) {
    const reading = { apart: transcript.tokens, code: transcript.commands, preamble: transcript.preamble };
    const guess = languageOfCommands(typedIn(text, reading), transcript, habits);
    // A declared language may be that of the output, so a sure prompt counts for more.
    const language = (!transcript.isDoubtful && transcript.language) || heeding(declared, guess, habits);
    if (!transcript.isDoubtful || (guess && language === guess)) return { ...reading, language };
  }

  const reading = { apart: readResults(lines), code: [{ from: 0, to: text.length }] };
  const language = heeding(declared, languageOf(typedIn(text, reading), habits), habits);
  // Without a language, an arrow within a line may belong to a formula or a table.
  const hasResult = reading.apart.length > 0 && /\S\n+ *(?:[⇒⊣]|error→)/.test(text);
  return language || hasResult ? { ...reading, language } : undefined;
}

/** The text with spaces for what is set apart, so that offsets stay as they are. */
function blankOut(text: string, apart: Token[]): string {
  let shown = '';
  for (const { from, to } of apart) shown += text.slice(shown.length, from) + ' '.repeat(to - from);
  return shown + text.slice(shown.length);
}

/** The code alone. A result takes the space before it along, so that it leaves no empty line. */
function typedIn(text: string, { apart, code }: Reading): string {
  let next = 0;
  const commands = code.map(({ from, to }) => {
    let typed = '';
    let at = from;
    for (; next < apart.length && apart[next].from < to; next++) {
      if (apart[next].from < from) continue;
      const before = text.slice(at, apart[next].from);
      typed += apart[next].kind === 'prompt' ? before : before.trimEnd();
      at = apart[next].to;
    }
    return typed + text.slice(at, to);
  });
  return commands.filter(Boolean).join('\n');
}

async function colour(
  text: string,
  habits: CodeHabits,
  declared?: string,
): Promise<ExampleColours | undefined> {
  const reading = read(text, habits, declared);
  if (!reading) return undefined;
  const tokens = await tokensOf(text, reading);
  const commands = (reading.apart.length > 0 && typedIn(text, reading)) || undefined;

  const preamble = text.slice(0, reading.preamble ?? 0);
  const before = preamble ? await colour(preamble, habits, declared) : undefined;
  return {
    language: reading.language,
    tokens: [...(before?.tokens ?? []), ...tokens],
    commands: before ? `${before.commands ?? preamble}\n${commands}` : commands,
  };
}

async function tokensOf(text: string, { language, apart, code }: Reading): Promise<Token[]> {
  const kinds: Kinds = new Array<undefined>(text.length).fill(undefined);
  if (language) {
    const markCode = await (await import('./tokenize.ts')).tokenizerOf(language);
    const shown = blankOut(text, apart);
    for (const { from, to } of code) markCode(shown.slice(from, to), kinds, from);
  }
  for (const { from, to, kind } of apart) kinds.fill(kind, from, to);

  const tokens: Token[] = [];
  for (let from = 0, to = 1; from < kinds.length; from = to++) {
    const kind = kinds[from];
    while (to < kinds.length && kinds[to] === kind) to++;
    if (kind) tokens.push({ from, to, kind });
  }
  return tokens;
}
