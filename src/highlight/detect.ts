import type { CodeHabits } from './habits.ts';
import { type Language, type LanguageName, LANGUAGES } from './languages.ts';
import { commandIn, isProse, statementsIn } from './statements.ts';
import type { Transcript } from './transcript.ts';

const READ_LINES = 30;
/** A sign counts as this many ordinary lines, and the first line as this many others. */
const SIGN_WEIGHT = 3;
const FIRST_LINE_WEIGHT = 2;
/** The share of the lines that must fit a language, and the share if the first is among them. */
const FITTING_SHARE = 0.6;
const FITTING_SHARE_WITH_FIRST = 0.3;

/** The language that the code's own signs and the manual's habit point to, if any. */
export function languageOf(code: string, habits: CodeHabits): LanguageName | undefined {
  const program = /^#!.*/.exec(code)?.[0];
  if (program) return LANGUAGES.find(([, { interpreter }]) => interpreter?.test(program))?.[0];

  const statements = statementsIn(unfolded(code)).slice(0, READ_LINES);
  const lines = statements.map((line) => (isProse(line) ? '' : line));
  let best: LanguageName | undefined;
  let bestScore = 0;
  for (const [name, language] of LANGUAGES) {
    const isExpected = habits.languages.includes(name) || language.signs.test(lines[0] ?? '');
    if (isExpected && language.wrapper?.test(code)) return name;
    const score = scoreOf(lines, name, language, habits);
    if (score > bestScore) [best, bestScore] = [name, score];
  }
  return best;
}

/** The language of what is typed in a transcript. */
export function languageOfCommands(
  commands: string,
  { language, isDoubtful }: Transcript,
  habits: CodeHabits,
): LanguageName | undefined {
  if (language && !isDoubtful) return language;
  const isHabit = language && habits.languages.includes(language) && !statementsIn(commands).some(isProse);
  return isHabit ? language : languageOf(commands, habits);
}

/** Puts on one line what runs over several: strings, comments and continued statements. */
function unfolded(code: string): string {
  return code
    .replace(/"(?:\\[^]|[^"\\])*"|\/\*\s[^]*?\*\//g, (span) => span.replaceAll('\n', ' '))
    .replace(/\\\n *|(?<=[,(])\n */g, ' ');
}

function scoreOf(lines: string[], name: LanguageName, language: Language, habits: CodeHabits): number {
  const hasSign = lines.map(
    (line) =>
      language.signs.test(line) || (name === 'shell' && habits.commands.includes(commandIn(line) ?? '')),
  );
  const rank = habits.languages.indexOf(name);
  if (!hasSign.includes(true) && (rank < 0 || language.needsSign)) return 0;

  const weights = lines.map((line, index) =>
    hasSign[index] ? SIGN_WEIGHT : Number(language.shape.test(line)),
  );
  const share = weights.filter(Boolean).length / lines.length;
  if (!(share >= (weights[0] ? FITTING_SHARE_WITH_FIRST : FITTING_SHARE))) return 0;
  // Less than a line's worth, so that the commoner habit only breaks a tie.
  const preference = rank < 0 ? 0 : 1 / (rank + 2);
  return weights.reduce((sum, weight) => sum + weight, weights[0] * (FIRST_LINE_WEIGHT - 1) + preference);
}
