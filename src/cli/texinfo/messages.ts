import { basename, relative } from 'node:path';
import { InfoError } from '../../format/errors.ts';
import { linesOf } from './scan.ts';

/** texi2any writes `file:line: text`, with `warning: ` before the text unless it is an error. */
export function parseMessage(message: string): {
  file?: string;
  line?: number;
  isError: boolean;
  text: string;
} {
  const [, file, line, warning, text] = /^(?:(.+?):(\d+): |.+?: (?=warning: ))?(warning: )?(.*)$/s.exec(
    message,
  )!;
  // A line without a place may also be Perl's, as when the locale is not installed.
  return { file, line: Number(line) || undefined, isError: !warning && file !== undefined, text };
}

export function isError(message: string): boolean {
  return parseMessage(message).isError;
}

/**
 * Restores the folder of each message's file, which texi2any omits. Among files with the same base name, it
 * picks the one whose line has what the message quotes.
 */
export function withFolders(messages: string[], main: string, includes: Set<string>): string[] {
  const files = [main, ...[...includes].map((path) => relative('.', path))];
  const totals = new Map<string, number>();
  for (const message of messages) totals.set(message, (totals.get(message) ?? 0) + 1);
  const repeats = new Map<string, number>();
  return messages.map((message) => {
    const name = /^[^:/]+(?=:)/.exec(message)?.[0];
    const namesakes = files.filter((file) => basename(file) === name);
    const likeliest = namesakes.length > 1 ? likeliestOf(namesakes, message) : namesakes;
    if (likeliest.length === 0) return message;
    const repeat = repeats.get(message) ?? 0;
    repeats.set(message, repeat + 1);
    // The same mistake on the same line of each file gives the same message for each.
    const isSure = totals.get(message)! % likeliest.length === 0;
    const rest = message.slice(name!.length);
    return isSure ? likeliest[repeat % likeliest.length] + rest : `${message} (in ${likeliest.join(' or ')})`;
  });
}

function likeliestOf(files: string[], message: string): string[] {
  const { line = 1, text } = parseMessage(message);
  const clues = text.match(/(?<=`)[^']+(?=')|@\w+|[{}]|(?<=could not find )\S+/g) ?? [];
  const scores = files.map((file) => {
    const written = linesOf(file)[line - 1];
    return written?.trim() ? clues.filter((clue) => written.includes(clue)).length : -1;
  });
  return files.filter((_, index) => scores[index] === Math.max(...scores));
}

/** Warnings to drop: Infolio finds images and the title itself, and older versions do not know every setting. */
const NEEDLESS = /@image file `|must specify a title|: warning: .*unknown variable/;

/** The messages of both conversions, each once. `isInInfo` tells a node that only Info has from a missing one. */
export function mergeMessages(
  ofInfo: string[],
  ofHtml: string[],
  isInInfo: (node: string) => boolean,
): string[] {
  const told = new Set(ofInfo);
  const isNew = (message: string): boolean => {
    const target = missingTargetIn(message);
    return !told.has(message) && (target === undefined || !isInInfo(target));
  };
  return [...ofInfo, ...ofHtml.filter(isNew)].filter((message) => !NEEDLESS.test(message));
}

/** texi2any gave no Info file. */
export class ConversionError extends InfoError {
  readonly messages: string[];

  constructor(file: string, messages: string[], canBeForced: boolean) {
    const reason = canBeForced
      ? 'texi2any found errors; --force goes on in spite of them'
      : 'texi2any wrote no Info file';
    super('damaged', file, reason);
    this.messages = messages;
  }
}

/** The missing node, if the message is about a broken reference. */
export function missingTargetIn(message: string): string | undefined {
  return /reference to nonexistent (?:node )?`(.*)'$/.exec(message)?.[1];
}

/** The start of each warning about content that the pages cannot show, by its `kind` in `check`. */
export const LOSSES = {
  'missing-image': 'could not find @image file',
  'left-out': 'raw HTML was left out:',
  formula: 'a formula is shown as its source:',
};

export function lossIn(message: string): keyof typeof LOSSES | undefined {
  const { text } = parseMessage(message);
  return (Object.keys(LOSSES) as (keyof typeof LOSSES)[]).find((kind) => text.startsWith(LOSSES[kind]));
}
