// What the library answers an address with. All of it is plain data, since it comes from a worker.
import type { Address, ManualRef } from '../address/site-address.ts';
import type { ContentsEntry, NodeLabel } from '../document/manual.ts';
import type { InfoErrorCode } from '../format/errors.ts';
import type { Colours } from '../highlight/colours.ts';
import type { ImportedManual } from './manual-list.ts';
import type { PageImage } from './page-image.ts';
import type { FoundNode, ManualFacts } from './reader.ts';

export interface PageManual extends ManualFacts {
  ref: ManualRef;
  name: string;
  /** Changes when the manual does. */
  version: string;
  held?: ImportedManual['held'];
}

interface NodeData extends Pick<FoundNode, 'node' | 'title' | 'tree' | 'navigation' | 'entries' | 'isEarly'> {
  type: 'node';
  manual: PageManual;
  colours: Colours;
  images: Map<string, PageImage>;
  /** For each anchor that it links to, the node that holds it. */
  holders: Map<string, string>;
  /** The anchor that was asked for. */
  anchor?: string;
  /** The line of the anchor or the entry that was asked for. */
  line?: number;
  /** The name of the entry that was asked for, if the node has none such. */
  lostName?: string;
}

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
  /** The fields in which the canonical address differs from the one that was asked for. */
  correction?: Partial<Address>;
};

export type PageOf<Type extends Page['type']> = Extract<Page, { type: Type }>;
