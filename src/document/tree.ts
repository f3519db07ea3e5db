// A node as plain data. Line numbers count from the node's header, which is line 1.
import type { ImageDirective } from '../format/directives.ts';
import type { Target } from '../format/names.ts';

export interface NodeTree {
  /** The text of the heading that the node starts with. */
  title?: string;
  blocks: Block[];
  /** Only from Texinfo source: the ids that texi2any gives its page, each with its line. */
  ids?: [line: number, id: string][];
}

/** Text never spans source lines, so that any line can be found on the page. */
export interface Text {
  type: 'text';
  text: string;
  line: number;
}

export interface Styled {
  type:
    | 'code'
    | 'emphasis'
    | 'strong'
    | 'variable'
    | 'key'
    | 'citation'
    | 'subscript'
    | 'superscript'
    | 'small'
    /** The font of running text, within code. */
    | 'roman'
    | 'underlined'
    | 'struck'
    | 'coloured';
  /** The code is a sequence of keys to type. */
  isKeys?: boolean;
  /** As in CSS, for the type `coloured`. */
  colour?: string;
  children: Inline[];
}

export interface Link {
  type: 'link';
  target: Target;
  /** The manual itself lacks the target. */
  isBroken?: boolean;
  children: Inline[];
}

export interface WebLink {
  type: 'webLink';
  url: string;
  /** Its text is a long address, of which the screen shows only the start. */
  isShortened?: boolean;
  children: Inline[];
}

export interface FootnoteMark {
  type: 'footnoteMark';
  label: string;
  line: number;
  /** The note's line in this node, or its place in another. */
  note: number | Target;
  /** The note is only this web address, so the mark leads straight there. */
  url?: string;
}

export interface Formula {
  type: 'formula';
  tex: string;
  line: number;
  /** It stands on a line of its own. */
  isDisplayed?: boolean;
  /** Without it, the formula is shown as its TeX. */
  mathml?: MathElement;
}

export interface MathElement {
  tag: string;
  attributes?: Record<string, string>;
  /** By the properties' names in JavaScript. */
  style?: Record<string, string>;
  children: (MathElement | string)[];
}

export interface Image extends ImageDirective {
  type: 'image';
  line: number;
}

export type Inline = Text | Styled | Link | WebLink | FootnoteMark | Image | Formula | { type: 'break' };

/** The first and last source lines of a block. */
export interface Span {
  line: number;
  lastLine: number;
}

export interface Signature {
  category: Inline[];
  /** A return type, or whatever else stands before the name. */
  prefix: Inline[];
  name: Inline[];
  rest: Inline[];
}

export interface MenuEntry extends Span {
  type: 'entry';
  link: Link;
  description: Inline[];
}

export interface MenuComment extends Span {
  type: 'comment';
  content: Inline[];
}

export interface IndexEntry {
  type: 'indexEntry';
  line: number;
  term: string;
  /** For a cross-reference, its words: "See also arrays". The target is then a line of this index. */
  see?: string;
  target: Target;
  isBroken?: boolean;
}

export interface Footnote {
  label: string;
  line: number;
  /** The mark's line in this node, or its place in another. */
  mark?: number | Target;
  blocks: Block[];
}

/** What sets a note apart from the text round it. The last two tell of a feature's history. */
export type Callout = 'note' | 'tip' | 'warning' | 'version' | 'deprecated';

export type BlockContent =
  | { type: 'heading'; /** From 1 for a chapter to 4. */ rank: number; content: Inline[] }
  | { type: 'paragraph'; isCentered?: boolean; isFlushRight?: boolean; callout?: Callout; content: Inline[] }
  | {
      type: 'example';
      /** As the source declares it. */
      language?: string;
      /** Its lines are kept, but it is no code. */
      isProse?: boolean;
      content: Inline[];
    }
  /** A stretch of a node that was not typeset. */
  | { type: 'original'; content: Inline[] }
  | { type: 'quotation'; callout?: Callout; isIndentedOnly?: boolean; blocks: Block[] }
  | { type: 'sidebar'; title: Inline[]; blocks: Block[] }
  | {
      type: 'list';
      numbering?: '1' | 'a' | 'A';
      /** In place of a bullet. It may be empty. */
      marker?: string;
      items: { number?: number; blocks: Block[] }[];
    }
  | { type: 'terms'; items: { terms: Inline[][]; blocks: Block[] }[] }
  | { type: 'definition'; signatures: Signature[]; blocks: Block[] }
  | { type: 'table'; head: Block[][][]; rows: Block[][][] }
  | { type: 'picture'; image: Image }
  | { type: 'figure'; label: Inline[]; caption: Inline[]; blocks: Block[] }
  | { type: 'menu'; items: (MenuEntry | MenuComment)[] }
  | { type: 'index'; groups: { initial: string; entries: IndexEntry[] }[] }
  | { type: 'footnotes'; notes: Footnote[] }
  | { type: 'divider' };

export type Block = BlockContent & Span;

export type BlockOf<Type extends Block['type']> = Extract<Block, { type: Type }>;
