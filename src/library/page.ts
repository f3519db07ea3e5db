import type { Address, ManualRef } from '../address/site-address.ts';
import type { Navigation, NodeLabel } from '../document/manual.ts';
import { glanceAt } from '../document/glance.ts';
import { original } from '../document/original.ts';
import { titleOf } from '../document/title.ts';
import type { NodeTree } from '../document/tree.ts';
import { typeset } from '../document/typeset.ts';
import type { InfoErrorCode } from '../format/errors.ts';
import { imageSourcesIn } from '../format/directives.ts';
import { type ListedManual, summaryOfListed, versionOf } from './manual-list.ts';
import { pageImagesOf, type PageImage } from './page-image.ts';
import type { FoundNode, ManualFacts, LazyManual } from './lazy-manual.ts';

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
  images: Map<string, PageImage>;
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

export function identityOf(listed: ListedManual): Omit<PageManual, keyof ManualFacts> {
  return { ref: listed.ref, name: summaryOfListed(listed).name, version: versionOf(listed) };
}

export async function pageOf(
  found: FoundNode,
  listed: ListedManual,
  volume: LazyManual,
  view: ViewOptions & { line?: number },
): Promise<Page> {
  const { names, navigation, facts, line } = found;
  const glance = view.allowsGlance ? glanceAt(found.source.text, view.line ?? line) : undefined;
  const source = { ...found.source, text: glance ?? found.source.text };
  const tree = (view.isOriginal ? original : typeset)(source, names);
  return {
    manual: { ...facts, ...identityOf(listed) },
    node: source.name,
    title: tree.title ?? titleOf(source) ?? (navigation.before ? source.name : facts.title),
    tree,
    navigation,
    images: await pageImagesOf(imageSourcesIn(source.text), volume.image),
    line,
    isGlance: glance !== undefined,
  };
}
