import type { Address, ManualRef } from '../address/site-address.ts';
import type { Navigation, NodeLabel } from '../document/book.ts';
import { glanceAt } from '../document/glance.ts';
import { original } from '../document/original.ts';
import { titleOf } from '../document/title.ts';
import type { NodeTree } from '../document/tree.ts';
import { typeset } from '../document/typeset.ts';
import type { InfoErrorCode } from '../format/errors.ts';
import { imageSourcesIn } from '../format/directives.ts';
import { type Shelved, summaryOfShelved, versionOf } from './shelf.ts';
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
  /** Only the part that is first on the screen is there. */
  isGlance: boolean;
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

export interface ViewOptions {
  isOriginal: boolean;
  /** For a long node, the part that is first on the screen will do. */
  allowsGlance?: boolean;
}

export function identityOf(shelved: Shelved): Omit<PageManual, keyof ManualFacts> {
  return { ref: shelved.ref, name: summaryOfShelved(shelved).name, version: versionOf(shelved) };
}

export async function pageOf(
  found: FoundNode,
  shelved: Shelved,
  volume: Volume,
  view: ViewOptions & { line?: number },
): Promise<Page> {
  const { names, navigation, facts, line } = found;
  const glance = view.allowsGlance ? glanceAt(found.source.text, view.line ?? line) : undefined;
  const source = { ...found.source, text: glance ?? found.source.text };
  const tree = (view.isOriginal ? original : typeset)(source, names);
  return {
    manual: { ...facts, ...identityOf(shelved) },
    node: source.name,
    title: tree.title ?? titleOf(source) ?? (navigation.before ? source.name : facts.title),
    tree,
    navigation,
    images: await showImages(imageSourcesIn(source.text), volume.image),
    line,
    isGlance: glance !== undefined,
  };
}
