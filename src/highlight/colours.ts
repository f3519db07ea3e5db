// The colours of a node's examples as plain data, which a worker can send and the renderer can read.

/** What a stretch of an example is. The style sheet gives each kind its colour. */
export type TokenKind =
  | 'comment'
  | 'keyword'
  | 'string'
  | 'constant'
  | 'name'
  | 'variable'
  | 'added'
  | 'removed'
  | 'prompt'
  | 'output'
  | 'arrow'
  | 'error';

/** Offsets in the `plainText` of an example's content. */
export interface Range {
  from: number;
  to: number;
}

export interface Token extends Range {
  kind: TokenKind;
}

export interface ExampleColours {
  /** A transcript may be in a language that has no grammar. */
  language?: string;
  /** In order, and without overlaps. */
  tokens: Token[];
  /** What there is to type in a transcript, without prompts and output. */
  commands?: string;
}

/** By each example's first line. An example that stays plain is left out. */
export type Colours = ReadonlyMap<number, ExampleColours>;
