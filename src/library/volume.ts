import type { Book, ContentsEntry, Navigation } from '../document/book.ts';
import type { NodeSource } from '../document/context.ts';
import type { Names } from '../format/names.ts';
import type { ShownImage } from './shown-image.ts';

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

/** An open manual, whether all of it is at hand or it arrives in pieces. */
export interface Volume {
  find: (name: string) => Promise<FoundNode>;
  contents: () => Promise<ContentsEntry[]>;
  /** The whole manual, which may have to be downloaded first. */
  book: () => Promise<Book>;
  image: (src: string) => Promise<ShownImage | undefined>;
}

export function factsOf({ manual, title }: Book): ManualFacts {
  return { title, language: manual.language, faults: manual.faults.map(({ message }) => message) };
}

export function findInBook(book: Book, name: string): FoundNode {
  const { node, line } = book.manual.find(name);
  return {
    source: book.sourceOf(node),
    names: book.manual,
    navigation: book.navigationOf(node),
    facts: factsOf(book),
    line,
  };
}

export function wholeVolume(book: Book, image: Volume['image']): Volume {
  return {
    find: async (name) => findInBook(book, name),
    contents: async () => book.contents(),
    book: async () => book,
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
