import type { ComponentType, ReactNode } from 'react';
import type { PageEntry } from '../entries/page-entries.ts';
import type { Target } from '../format/names.ts';
import type { Colours } from '../highlight/colours.ts';
import type { PageImage } from '../library/page-image.ts';

export interface Destination {
  href: string;
  /** It leaves the site. */
  isExternal?: boolean;
}

/** A source line to highlight, or just this text in it. */
export interface Mark {
  line: number;
  text?: string;
}

export interface DeferredProps {
  /** About how many lines of text it will take. */
  lines: number;
  /** It is on the screen when the page opens, or holds the mark. */
  isNeeded: boolean;
  /** What is rendered depends only on these. */
  inputs: unknown[];
  render: () => ReactNode;
}

/** What differs between the app, a pre-rendered page and the command's output. */
export interface RenderOptions {
  linkTo: (target: Target) => Destination;
  /** The node that a web address shows, if its manual is here. A link to it then stays here. */
  targetOfUrl?: (url: string) => Target | undefined;
  /** The address of a line in the same node. By default it is a fragment. */
  lineHref?: (line: number) => string;
  /** Gives headings, definitions and terms a link by their lasting names. */
  permalinks?: { entries: PageEntry[]; hrefOf: (at: string) => string };
  /** By the `src` of their directives. */
  images: ReadonlyMap<string, PageImage>;
  mark?: Mark;
  /** From `colourExamples`, for this very tree. Without them, examples are plain. */
  colours?: Colours;
  /** Element ids that other pages link to, by source line. */
  ids?: ReadonlyMap<number, string[]>;
  /** Keeps ids and landmarks apart where several nodes share a page. */
  namespace?: string;
  /** The level of the node's own heading. By default 1. */
  headingLevel?: number;
  /** Wraps each part of a long node, so that the app can show the first without waiting for all. */
  Deferred?: ComponentType<DeferredProps>;
  /** The line at which a long node opens. */
  openingLine?: number;
  /** Marks source lines all through the node, so that the app can tell which is on the screen. */
  hasLineMarkers?: boolean;
}

export function linkAttributes({ href, isExternal }: Destination): { href: string; rel?: string } {
  return isExternal ? { href, rel: 'external noreferrer' } : { href };
}
