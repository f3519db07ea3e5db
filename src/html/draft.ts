import type { Block, Inline, Span } from '../document/tree.ts';
import type { ImageDirective } from '../format/directives.ts';
import type { Target } from '../format/names.ts';
import { type Passage, placeLines } from './lines.ts';
import type { Element, Markup } from './markup.ts';

/** What reading a page needs from its manual. */
export interface Surroundings {
  /** Where a link to an id in this manual leads, if anywhere. */
  targetOfId: (id: string) => Target | undefined;
  /** Spells a target as its manual does, or marks it as missing. */
  checkTarget: (target: Target) => { target: Target; isBroken?: boolean };
  /** By the `src` in the HTML. */
  images: ReadonlyMap<string, ImageDirective>;
}

export type ReadBlocks = (nodes: Markup[], draft: Draft) => Block[];

/** A tree while it is made. Lines are only known once all the text is, so it notes what is waiting for one. */
export class Draft {
  readonly manual: Surroundings;
  /** The numbers of the page's footnotes, by their ids. */
  readonly noteLabels: ReadonlyMap<string, string>;
  private readonly passages: Passage[] = [];
  private readonly spans: [Partial<Span>, first: number, last: number][] = [];
  private readonly ids: [id: string, place: { line: number }][] = [];
  private readonly waitingIds: string[] = [];
  private needsOwnLine = false;

  constructor(manual: Surroundings, noteLabels: ReadonlyMap<string, string> = new Map()) {
    this.manual = manual;
    this.noteLabels = noteLabels;
  }

  /** The next passage starts a line of its own. */
  startLine(): void {
    this.needsOwnLine = true;
  }

  /** Passages must be added in reading order. */
  addPassage(runs: Inline[][], isPreformatted = false): void {
    this.passages.push({ runs, isPreformatted, needsOwnLine: this.needsOwnLine, line: 0, lastLine: 0 });
    this.needsOwnLine = false;
  }

  /** Adds a passage, and gives the block that consists of it. */
  passage<Content extends object>(
    content: Content,
    runs: Inline[][],
    isPreformatted = false,
  ): Content & Span {
    return this.spanned(() => {
      this.addPassage(runs, isPreformatted);
      return content;
    });
  }

  /** What `make` gives, with the lines of the passages that it adds. */
  spanned<Content extends object>(make: () => Content): Content & Span {
    return this.placed(() => ({ ...make(), lastLine: 0 }));
  }

  /** The same with only the first line. */
  placed<Content extends object>(make: () => Content): Content & { line: number } {
    const first = this.passages.length;
    const content = { ...make(), line: 0 };
    this.spans.push([content, first, this.passages.length - 1]);
    return content;
  }

  /** An id belongs to the next thing that is shown. */
  noteId({ tag, attributes: { id, name } }: Element): void {
    if (id) this.waitingIds.push(id);
    if (name && tag === 'a') this.waitingIds.push(name);
  }

  takeIds<Place extends { line: number }>(place: Place): Place {
    for (const id of this.waitingIds.splice(0)) this.ids.push([id, place]);
    return place;
  }

  /** Sets all lines. Gives those of the ids, and the text of each. */
  finish(infoText: string): { ids: Map<string, number>; lines: string[] } {
    const { passages } = this;
    const lines = placeLines(passages, infoText);
    this.takeIds({ line: passages.at(-1)?.lastLine ?? 1 });
    for (const [span, first, last] of this.spans) {
      const lastLine = passages[last]?.lastLine ?? 1;
      span.line = first <= last ? passages[first].line : lastLine;
      if ('lastLine' in span) span.lastLine = lastLine;
    }
    return { ids: new Map(this.ids.map(([id, { line }]) => [id, line])), lines };
  }
}
