import type { ContentsEntry, Manual, Navigation } from '../document/manual.ts';
import type { NodeTree } from '../document/tree.ts';
import type { NamedLine } from '../entries/entry.ts';
import type { NamedPlace } from '../entries/find-place.ts';
import type { PageEntry } from '../entries/page-entries.ts';
import type { Anchor } from '../format/node-table.ts';
import type { ExampleColours } from '../highlight/colours.ts';
import type { SearchIndex } from '../search/search-index.ts';
import type { OnProgress } from './download.ts';
import type { PageImage } from './page-image.ts';

/** One version of one manual, read from Info files or from compiled ones. Each call waits only for what it needs. */
export interface ManualReader {
  /** The node of this name, or the one that holds the anchor. */
  node: (name: string, withOriginal?: boolean) => Promise<FoundNode>;
  /** The candidate entries for a name. `findPlace` picks one. */
  placesOf: (name: string) => Promise<NamedPlace[]>;
  contents: () => Promise<ContentsEntry[]>;
  searchIndex: () => Promise<SearchIndex>;
  image: (src: string) => Promise<PageImage | undefined>;
  /** Releases what garbage collection would not. */
  close?: () => void;
}

export interface ReaderListener {
  onProgress: OnProgress;
  /** Called when drafts that were returned earlier are outdated, and should be fetched again. */
  onChange: () => void;
}

/** All that a page needs of a node. It is plain JSON. */
export interface FinishedNode {
  node: string;
  title: string;
  tree: NodeTree;
  navigation: Navigation;
  anchors: Anchor[];
  /** For each anchor that it links to, the node that holds it. */
  holders: [anchor: string, node: string][];
  /** The outline. */
  entries: PageEntry[];
  /** By each example's first line. */
  colours: [line: number, colours: ExampleColours][];
  /** The index entries that point into the node. A draft has none, and no colours or code links either. */
  indexNames?: NamedLine[];
}

export interface FoundNode extends FinishedNode {
  facts: ManualFacts;
  /** The Info text with its links, if that was asked for. */
  original?: NodeTree;
  /** The anchor that was asked for. */
  anchor?: Anchor;
  /** The manual is still streaming in, so links are unchecked, and neighbours or the node's end may be missing. */
  isEarly?: boolean;
}

/** Metadata of the manual, which comes with each page. */
export interface ManualFacts {
  title: string;
  language?: string;
  /** A message for each subfile that could not be read. */
  faults: string[];
  /** A warning that the text may be misread, as when its encoding had to be guessed. */
  doubt?: string;
}

export function factsOf({ title, language, faults, encodingWarning }: Manual): ManualFacts {
  return { title, language, faults: faults.map(({ message }) => message), doubt: encodingWarning?.message };
}
