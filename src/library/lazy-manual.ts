import type { Manual, ContentsEntry, Navigation } from '../document/manual.ts';
import type { NodeSource } from '../document/context.ts';
import type { Names } from '../format/names.ts';
import type { PageImage } from './page-image.ts';

/** What a page says about the manual that it is in. */
export interface ManualFacts {
  title: string;
  language?: string;
  /** A message for each subfile that could not be read. */
  faults: string[];
}

export interface FoundNode {
  source: NodeSource;
  names: Names;
  navigation: Navigation;
  facts: ManualFacts;
  /** The line of the anchor that was asked for. */
  line?: number;
}

/** A manual that may not all be here yet. Each call waits only for what it needs. */
export interface LazyManual {
  find: (name: string) => Promise<FoundNode>;
  contents: () => Promise<ContentsEntry[]>;
  /** The whole manual, which may have to be downloaded first. */
  whole: () => Promise<Manual>;
  image: (src: string) => Promise<PageImage | undefined>;
}

export function factsOf(manual: Manual): ManualFacts {
  return {
    title: manual.title,
    language: manual.language,
    faults: manual.faults.map(({ message }) => message),
  };
}

export function findInManual(manual: Manual, name: string): FoundNode {
  const { node, line } = manual.find(name);
  return {
    source: manual.sourceOf(node),
    names: manual,
    navigation: manual.navigationOf(node),
    facts: factsOf(manual),
    line,
  };
}

export function loadedManual(manual: Manual, image: LazyManual['image']): LazyManual {
  return {
    find: async (name) => findInManual(manual, name),
    contents: async () => manual.contents(),
    whole: async () => manual,
    image,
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
