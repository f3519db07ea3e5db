// What the library answers an address with. All of it is plain data, since it comes from a worker.
import type { Address, ManualRef } from '../address/site-address.ts';
import type { ContentsEntry, Navigation, NodeLabel } from '../document/manual.ts';
import type { NodeTree } from '../document/tree.ts';
import type { PageEntry } from '../entries/page-entries.ts';
import type { InfoErrorCode } from '../format/errors.ts';
import type { Colours } from '../highlight/colours.ts';
import type { ManualFacts } from './lazy-manual.ts';
import type { ImportedManual } from './manual-list.ts';
import type { PageImage } from './page-image.ts';

export interface PageManual extends ManualFacts {
  ref: ManualRef;
  name: string;
  /** Changes when the manual does. */
  version: string;
  held?: ImportedManual['held'];
}

interface NodeData {
  type: 'node';
  manual: PageManual;
  node: string;
  title: string;
  tree: NodeTree;
  navigation: Navigation;
  images: Map<string, PageImage>;
  entries: PageEntry[];
  /** The line of the anchor or the entry that was asked for. */
  line?: number;
  /** The name of the entry that was asked for, if the node has none such. */
  lostName?: string;
  /** The rest of the manual is still arriving. */
  isEarly?: boolean;
  colours?: Colours;
}

/** What is added to a node's page once it is on the screen: linked code, and coloured examples. */
export type Refinement = Partial<Pick<NodeData, 'tree' | 'colours'>>;

type PageContent =
  | NodeData
  | {
      type: 'chapter';
      manual: PageManual;
      title: string;
      nodes: ContentsEntry[];
      /** The node that it opens at. */
      opening: NodeData;
    }
  | { type: 'directory'; manual?: undefined }
  | {
      type: 'failure';
      code: InfoErrorCode | 'no-manual' | 'crash';
      message: string;
      /** The manual, if it did open. */
      manual?: PageManual;
      nearNames?: NodeLabel[];
    };

export type Page = PageContent & {
  /** What the proper address has in place of the one that was asked for. */
  correction?: Partial<Address>;
};

export type PageOf<Type extends Page['type']> = Extract<Page, { type: Type }>;
