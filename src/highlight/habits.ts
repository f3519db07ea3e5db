import type { NodeTable } from '../format/node-table.ts';
import { type LanguageName, LANGUAGES } from './languages.ts';
import { commandIn, isProse, statementsIn } from './statements.ts';
import { promptIn } from './transcript.ts';

/** What a manual's examples tend to be. It decides where an example's own signs do not. */
export interface CodeHabits {
  /** The commonest first. */
  languages: LanguageName[];
  /** The programs that it runs in a shell. */
  commands: string[];
}

const SAMPLED_NODES = 200;
const SAMPLED_BYTES = 600_000;
/** A language is a habit if this many of the sampled nodes show it, and this share of the commonest's. */
const HABIT_NODES = 2;
const HABIT_SHARE = 0.1;
const MOST_COMMANDS = 100;

/** It reads raw text, since typesetting the sample would take several times as long. */
export function codeHabitsOf(manual: NodeTable): CodeHabits {
  const step = Math.ceil(manual.nodes.length / SAMPLED_NODES);
  const sample = manual.nodes.filter(({ index }) => index % step === 0);
  const votes = new Map<LanguageName, number>();
  const commands = new Set<string>();
  for (const node of sample) {
    const shown = new Set<LanguageName>();
    for (const line of statementsIn(manual.text(node, Math.floor(SAMPLED_BYTES / sample.length)))) {
      if (isProse(line)) continue;
      const prompt = promptIn(line);
      const code = line.slice(prompt?.length);
      const language =
        (!prompt?.isDoubtful && prompt?.language) || LANGUAGES.find(([, { signs }]) => signs.test(code))?.[0];
      if (language) shown.add(language);
      // A line of prose may hold an option too, but seldom as its second word.
      const command = language === 'shell' && (prompt || /^\S+ [-[]/.test(code)) && commandIn(code);
      if (command && commands.size < MOST_COMMANDS) commands.add(command);
    }
    for (const language of shown) votes.set(language, (votes.get(language) ?? 0) + 1);
  }
  const enough = Math.max(HABIT_NODES, Math.max(...votes.values()) * HABIT_SHARE);
  const habitual = [...votes].filter(([, count]) => count >= enough).sort((a, b) => b[1] - a[1]);
  return { languages: habitual.map(([language]) => language), commands: [...commands] };
}
