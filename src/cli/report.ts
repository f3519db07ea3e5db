import { messageOf } from '../format/errors.ts';
import { printableInTerminal } from '../format/printable.ts';
import { ConversionError } from './texinfo/messages.ts';

/** Names come from manuals, so they must not reach a terminal with their control characters. */
export function oneLine(text: string): string {
  return printableInTerminal(text).replaceAll('\n', ' ');
}

/** JSON with terminal control characters escaped. */
export function jsonOf(value: unknown, indent?: number): string {
  return JSON.stringify(value, undefined, indent).replace(/[^ -~\n]/g, (character) =>
    oneLine(character) === character
      ? character
      : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Passes on texi2any's messages as they are, so that an editor can jump to them. */
export function relay(messages: string[] = []): void {
  for (const message of messages) console.error(oneLine(message));
}

export function warn(problem: unknown): void {
  if (problem instanceof ConversionError) relay(problem.messages);
  console.error(`infolio: ${oneLine(messageOf(problem))}`);
}

/** Reports a problem and sets a non-zero exit status. */
export function fail(problem: unknown): void {
  warn(problem);
  process.exitCode = 1;
}

export function count(number: number, noun: string): string {
  return `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;
}

const WRITE_FAILURES = new Map([
  ['ENOSPC', 'the disk is full'],
  ['EDQUOT', 'the disk quota is used up'],
  ['EFBIG', 'a file would pass the size limit'],
  ['EACCES', 'permission denied'],
  ['EPERM', 'permission denied'],
  ['EROFS', 'the file system is read-only'],
  ['ENOTDIR', 'a part of its path is a file, not a folder'],
]);

/** Says in plain words why the system refused to write `output`. Any other error stays as it is. */
export function writeFailure(output: string, error: unknown): unknown {
  const cause = WRITE_FAILURES.get((error as NodeJS.ErrnoException).code ?? '');
  return cause ? new Error(`${output}: cannot be written: ${cause}`, { cause: error }) : error;
}
