export type { Colours } from './colours.ts';
export { colourExamples } from './examples.ts';
export { type CodeHabits, codeHabitsOf } from './habits.ts';
