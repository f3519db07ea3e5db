export type InfoErrorCode =
  /** The file is something else: HTML, Texinfo source, a PDF. */
  | 'not-info'
  /** The file is one part of a split manual. */
  | 'lone-subfile'
  | 'damaged'
  /** A compression or encoding that cannot be read. */
  | 'unsupported'
  | 'too-large'
  | 'no-file'
  | 'no-node'
  | 'missing-subfile'
  /** The disk or the network failed. Another try may work. */
  | 'unreadable';

/** A fault in the input. Its message is one line that names the file and the cause. */
export class InfoError extends Error {
  override readonly name = 'InfoError';
  readonly code: InfoErrorCode;
  readonly file: string;
  readonly reason: string;

  constructor(code: InfoErrorCode, file: string, reason: string) {
    super(`${file}: ${reason}`);
    this.code = code;
    this.file = file;
    this.reason = reason;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
