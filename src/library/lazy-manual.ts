import type { NodeSource } from '../document/context.ts';
import type { ContentsEntry, Manual, Navigation } from '../document/manual.ts';
import type { NamedLine } from '../entries/entry.ts';
import type { CodeLink } from '../entries/link-code.ts';
import type { Names } from '../format/names.ts';
import type { CodeHabits } from '../highlight/habits.ts';
import type { NameData } from '../search/name-data.ts';
import type { OnProgress } from './download.ts';
import type { PageImage } from './page-image.ts';

/** What a page says about the manual that it is in. */
export interface ManualFacts {
  title: string;
  language?: string;
  /** A message for each subfile that could not be read. */
  faults: string[];
  /** What may have been misread, such as an encoding that had to be guessed. */
  doubt?: string;
}

export interface FoundNode {
  source: NodeSource;
  title: string;
  names: Names;
  navigation: Navigation;
  facts: ManualFacts;
  /** The line of the anchor that was asked for. */
  line?: number;
  /** The rest of the manual is still arriving, so links are unchecked and neighbours may be missing. */
  isEarly?: boolean;
}

/** What only the whole manual can say about one node. */
export interface NodeNotes {
  /** The names of the index entries that lead into it. */
  names: NamedLine[];
  codeLinks: CodeLink[];
  codeHabits: CodeHabits;
}

/** Where the name of a definition, option or index entry leads. */
export interface EntryAddress {
  node: string;
  at: string;
}

/** A manual that may not all be here yet. Each call waits only for what it needs. */
export interface LazyManual {
  find: (name: string) => Promise<FoundNode>;
  contents: () => Promise<ContentsEntry[]>;
  whole: () => Promise<Manual>;
  image: (src: string) => Promise<PageImage | undefined>;
  /** What `build` worked out from the whole, so that a reader need not download that. */
  prepared?: {
    notesOn: (node: string) => Promise<NodeNotes>;
    findEntry: (name: string) => Promise<EntryAddress | undefined>;
    nameData: () => Promise<NameData>;
  };
}

/** Who hears how the reading of a manual goes. */
export interface ReadingListener {
  onProgress: OnProgress;
  /** A node that was given out early may now be different. */
  onOutdated: () => void;
}

export function factsOf({ title, language, faults, encodingWarning }: Manual): ManualFacts {
  return { title, language, faults: faults.map(({ message }) => message), doubt: encodingWarning?.message };
}

export function findInManual(manual: Manual, name: string): FoundNode {
  const { node, line } = manual.find(name);
  return {
    source: manual.sourceOf(node),
    title: manual.titleOf(node),
    names: manual,
    navigation: manual.navigationOf(node),
    facts: factsOf(manual),
    line,
  };
}

/** Loads each thing once, but forgets failures so that they can be retried. */
export function remembering<Key, Value>(load: (key: Key) => Promise<Value>): (key: Key) => Promise<Value> {
  const loads = new Map<Key, Promise<Value>>();
  return (key) => {
    if (!loads.has(key)) {
      loads.set(key, load(key));
      loads.get(key)!.catch(() => loads.delete(key));
    }
    return loads.get(key)!;
  };
}
