// What the library answers an address with. All of it is plain data, since it comes from a worker.
import type { Address, ManualRef } from '../address/site-address.ts';
import type { ContentsEntry, Navigation, NodeLabel } from '../document/manual.ts';
import type { NodeTree } from '../document/tree.ts';
import type { InfoErrorCode } from '../format/errors.ts';
import type { ManualFacts } from './lazy-manual.ts';
import type { PageImage } from './page-image.ts';

export interface PageManual extends ManualFacts {
  ref: ManualRef;
  name: string;
  /** Changes when the manual does. */
  version: string;
}

type PageContent =
  | {
      type: 'node';
      manual: PageManual;
      node: string;
      title: string;
      tree: NodeTree;
      navigation: Navigation;
      images: Map<string, PageImage>;
      /** The line of the anchor that was asked for. */
      line?: number;
    }
  | { type: 'chapter'; manual: PageManual; title: string; nodes: ContentsEntry[] }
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
