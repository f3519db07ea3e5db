import { messageOf } from '../format/errors.ts';
import { printable } from '../format/printable.ts';

/** Names come from manuals, so they must not reach a terminal with their control characters. */
export function oneLine(text: string): string {
  return printable(text).replaceAll('\n', ' ');
}

export function warn(problem: unknown): void {
  console.error(`infolio: ${oneLine(messageOf(problem))}`);
}

/** Reports a problem and makes the exit status say so. */
export function fail(problem: unknown): void {
  warn(problem);
  process.exitCode = 1;
}

export function count(number: number, noun: string): string {
  return `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;
}
