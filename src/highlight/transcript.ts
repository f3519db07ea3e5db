// Commands typed at a prompt, and what they print:
//   $ wc -l \
//   >   notes
//   12 notes
import type { Range, Token } from './colours.ts';
import type { LanguageName } from './languages.ts';
import { bracketDepth, type Line, outputTokens } from './results.ts';

export interface Transcript {
  /** Prompts, output, and comments between the commands. */
  tokens: Token[];
  commands: Range[];
  /** The length of what stands before the first prompt, such as the file that the commands use. */
  preamble: number;
  /** The language that the prompt implies. */
  language?: LanguageName;
  /** Mail, diffs or comments start alike, so the commands or the manual's habit must bear it out. */
  isDoubtful?: boolean;
}

interface Prompt extends Pick<Transcript, 'language' | 'isDoubtful'> {
  pattern: RegExp;
  /** The prompt of a command's further lines. */
  more?: RegExp;
}

const PROMPTS: Prompt[] = [
  { pattern: /^ *>>>(?: |$)/, more: /^ *\.\.\.(?: |$)/, language: 'python' },
  {
    // `$`, `bash-5.2$`, `(venv) $`, `me@host:~/src$`, `~/src %`, `root@host:/#`
    pattern:
      /^ *(?:[([][\w.-]+[)\]] )?(?:(?:[A-Za-z][\w.-]+|[a-z]+-[\d.]+ )?\$|(?:\[?[\w.-]+@[\w.-]+|[~/])[\w:~/.\]-]* ?[$%#])(?: (?![ =]|[\d.,]+(?: |$))|$)/,
    more: /^ *>(?: |$)/,
    language: 'shell',
  },
  { pattern: /^ *octave(?::\d+)?> /, more: /^ *> /, language: 'octave' },
  // `guile>`, `scheme@(guile-user) [1]>`, `C:\>`, `(gdb)`, `(%i1)`
  {
    pattern:
      /^ *(?:[A-Za-z][\w-]*\w(?:@\([\w -]+\))?(?: \[\d+\])?> |[A-Z]:\\[\w\\.]*> ?|\((?:\w+db|%i\d+)\) )/,
  },
  { pattern: /^ *>> /, language: 'octave', isDoubtful: true },
  { pattern: /^ *> /, more: /^ *\+ /, language: 'r', isDoubtful: true },
  { pattern: /^ *% (?=[a-z./])/, more: /^ *[>?] /, language: 'shell', isDoubtful: true },
];

const MOST_COMMAND_LINES = 100;

export function promptIn(line: string): (Prompt & { length: number }) | undefined {
  const prompt = PROMPTS.find(({ pattern }) => pattern.test(line));
  return prompt && { ...prompt, length: lengthOf(prompt.pattern, line) };
}

function lengthOf(pattern: RegExp | undefined, line: string): number {
  return pattern?.exec(line)?.[0].length ?? 0;
}

/**
 * The first line at which something is typed. If a shell starts an interpreter and never gets its
 * prompt back, it is the interpreter's first, and the shell's lines are the preamble.
 */
function firstCommandIn(lines: Line[]): number {
  const prompts = lines.map(({ text }) => {
    const prompt = promptIn(text);
    return prompt && prompt.length < text.length ? prompt : undefined;
  });
  const first = prompts.findIndex(Boolean);
  if (prompts[first]?.language !== 'shell') return first;
  const inner = prompts.findIndex((prompt) => prompt && prompt.language !== 'shell' && !prompt.isDoubtful);
  return inner > prompts.findLastIndex((prompt) => prompt?.language === 'shell') ? inner : first;
}

export function readTranscript(lines: Line[]): Transcript | undefined {
  const first = firstCommandIn(lines);
  if (first < 0) return undefined;
  const prompt = promptIn(lines[first].text)!;
  const isRemark = (at: number): boolean => /^ *#+(?: |$)/.test(lines[at].text);
  // Remarks just above the first prompt belong to the transcript.
  const start = lines.findLastIndex(({ text }, at) => at < first && text && !isRemark(at)) + 1;
  // A program may quote a transcript in a docstring.
  const isQuoted = lines.slice(0, first).flatMap(({ text }) => text.match(/"""|'''/g) ?? []).length % 2 === 1;
  if (isQuoted || (prompt.isDoubtful && start > 0)) return undefined;

  const tokens: Token[] = [];
  const commands: Range[] = [];
  for (let at = start; at < lines.length; at++) {
    const { text, from, to } = lines[at];
    if (prompt.pattern.test(text)) {
      const last = lastLineOfCommand(lines, at, prompt);
      for (const [index, line] of lines.slice(at, last + 1).entries()) {
        const length = lengthOf(index === 0 ? prompt.pattern : prompt.more, line.text);
        tokens.push({ from: line.from, to: line.from + length, kind: 'prompt' });
      }
      commands.push({ from, to: lines[last].to });
      at = last;
    } else if (isRemark(at) && (at < first || !lines[at - 1].text || tokens.at(-1)!.kind === 'comment')) {
      tokens.push({ from, to, kind: 'comment' });
    } else tokens.push(...outputTokens(lines[at]));
  }
  return {
    tokens,
    commands,
    preamble: start > 0 ? lines[start - 1].to : 0,
    language: prompt.language,
    isDoubtful: prompt.isDoubtful,
  };
}

/** A command goes on behind a further prompt, or without one for as long as it is plainly unfinished. */
function lastLineOfCommand(lines: Line[], first: number, { pattern, more, language }: Prompt): number {
  let last = first;
  let command = lines[first].text.replace(pattern, '');
  for (let at = first + 1; at < lines.length && at < first + MOST_COMMAND_LINES; at++) {
    const { text } = lines[at];
    const hasPrompt = !!more?.test(text);
    if (pattern.test(text) || !(hasPrompt || isUnfinished(command, language))) break;
    command += `\n${text.slice(lengthOf(more, text))}`;
    // A quote that is never closed must not swallow the output.
    if (hasPrompt || lines[at - 1].text.endsWith('\\') || !isUnfinished(command, language)) last = at;
  }
  return last;
}

function isUnfinished(command: string, language: LanguageName | undefined): boolean {
  if (language !== 'shell') return command.endsWith('\\') || bracketDepth(command) > 0;
  const end = /<<-? ?['"\\]?([A-Za-z_]\w*)/.exec(command.replaceAll('<<<', ''))?.[1];
  if (end) return !command.split('\n').some((line) => line.trim() === end);
  const bare = command.replace(/\\.|'[^']*'|"(?:\\[^]|[^"\\])*"|\s#.*/g, '_');
  const count = (pattern: RegExp): number => bare.match(pattern)?.length ?? 0;
  return (
    /['"]|(?:[\\|]|&&)$/.test(bare) ||
    bracketDepth(bare) > 0 ||
    count(/(?:^|; *)(?:for|while|until|if|case) /gm) > count(/(?:^|;) *(?:done|fi|esac)\b/gm)
  );
}
