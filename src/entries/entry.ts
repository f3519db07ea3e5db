export type EntryKind = 'heading' | 'definition' | 'option' | 'term' | 'index';

/** Something that a manual defines or describes, and where. */
export interface Entry {
  kind: EntryKind;
  /** A definition's name, or the text of anything else. `namesOf` gives the names in it. */
  label: string;
  node: string;
  line: number;
  /** A definition's, such as "Function". */
  category?: string;
}

/** An index entry for a line up to this one is for the node as a whole. */
export const NODE_START = 6;

/** A name and the line that it leads to, in a node that goes without saying. */
export type NamedLine = [name: string, line: number];

/** Called often during long work. It lets other work run when that is due. */
export type Pause = () => Promise<void> | undefined;
