import type { Address, ManualRef } from '../address/site-address.ts';
import type { Navigation, NodeLabel } from '../document/book.ts';
import { original } from '../document/original.ts';
import { titleOf } from '../document/title.ts';
import type { NodeTree } from '../document/tree.ts';
import { typeset } from '../document/typeset.ts';
import type { InfoErrorCode } from '../format/errors.ts';
import { imageSourcesIn } from '../format/images.ts';
import { showImages, type ShownImage } from './shown-image.ts';
import type { FoundNode, ManualFacts, Volume } from './volume.ts';

export interface PageManual extends ManualFacts {
  ref: ManualRef;
  name: string;
  /** Changes when the manual does. */
  version: string;
}

/** All that is needed to show a node, as plain data. */
export interface Page {
  manual: PageManual;
  node: string;
  title: string;
  tree: NodeTree;
  navigation: Navigation;
  images: Map<string, ShownImage>;
  /** The line of the anchor that was asked for. */
  line?: number;
}

export interface Failure {
  code: InfoErrorCode | 'no-manual' | 'crash';
  message: string;
  /** The manual, if it did open. */
  manual?: PageManual;
  nearNames?: NodeLabel[];
}

export type Outcome =
  | { type: 'page'; page: Page }
  | { type: 'chapter'; manual: PageManual; title: string; nodes: (NodeLabel & { depth: number })[] }
  | { type: 'directory' }
  | { type: 'redirect'; address: Address }
  | { type: 'failure'; failure: Failure };

export async function pageOf(
  { source, names, navigation, facts, line }: FoundNode,
  identity: Omit<PageManual, keyof ManualFacts>,
  image: Volume['image'],
  isOriginal: boolean,
): Promise<Page> {
  const tree = (isOriginal ? original : typeset)(source, names);
  return {
    manual: { ...facts, ...identity },
    node: source.name,
    title: tree.title ?? titleOf(source) ?? (navigation.before ? source.name : facts.title),
    tree,
    navigation,
    images: await showImages(imageSourcesIn(source.text), image),
    line,
  };
}
