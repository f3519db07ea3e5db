import { basename } from 'node:path';
import { InfoError } from '../../format/errors.ts';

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

/** Before version 7, texi2any names a file without its folder. */
export function withFolders(messages: string[], files: string[]): string[] {
  const paths = new Map(files.toReversed().map((path) => [basename(path), path]));
  return messages.map((message) => message.replace(/^[^:/]+(?=:)/, (name) => paths.get(name) ?? name));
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

/** The node that a message says is referred to but is not there. */
export function missingTargetIn(message: string): string | undefined {
  return /reference to nonexistent (?:node )?`(.*)'$/.exec(message)?.[1];
}

const MISSING_IMAGE = 'could not find @image file';

export function missingImageMessage(file: string, name: string): string {
  return `${file}: warning: ${MISSING_IMAGE} \`${name}'`;
}

/** Such an image leaves no trace in the Info file. */
export function tellsOfMissingImage(message: string): boolean {
  return message.includes(MISSING_IMAGE);
}
