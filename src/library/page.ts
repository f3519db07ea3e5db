// The pages that the library returns. They are plain data, since they come from a worker.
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
  /** The requested entry's name, if the node has no such entry. */
  lostName?: string;
}

type PageContent =
  | NodeData
  | {
      type: 'chapter';
      manual: PageManual;
      title: string;
      nodes: ContentsEntry[];
      /** The node to scroll to. */
      opening: NodeData;
    }
  | { type: 'directory'; manual?: undefined }
  | {
      type: 'failure';
      code: InfoErrorCode | 'no-manual' | 'crash';
      message: string;
      /** Set if the manual opened and only the node failed. */
      manual?: PageManual;
      nearNames?: NodeLabel[];
    };

export type Page = PageContent & {
  /** The fields in which the canonical address differs from the one that was asked for. */
  correction?: Partial<Address>;
};

export type PageOf<Type extends Page['type']> = Extract<Page, { type: Type }>;
