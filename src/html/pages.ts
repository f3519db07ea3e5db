// Cuts the one file that `texi2any --html --no-split` writes into a page for each node.
import { TOP } from '../address/info-uri.ts';
import { nodeOfPageName, pageFragment } from '../address/page-name.ts';
import { parseMarkup, textOf } from './markup.ts';

/** A node's HTML. */
export interface Page {
  html: string;
  notes: { id: string; label: string; html: string }[];
}

/** What the source says of itself. */
export interface Declarations {
  title?: string;
  language?: string;
  description?: string;
}

/** An element with an id. If a navigation panel follows, it starts a node. */
const START =
  /<(?:div class="([\w-]+)"|span|a(?: class="[\w-]+")?) id="([^"]+)">(?:<\/\w+>)?\s*(<div class="header">\n<p>\n|<\w+ class="nav-panel")?/g;
const PART = /^part(?:-level-extent)?$/;
const CHAPTER = /^(?:chapter|unnumbered|appendix)(?:-level-extent)?$/;
const NOTES = /<div class="footnote(?:s-segment)?">/;
const NOTE = /<h\d[^>]*><a id="([^"]+)" href="#([^"]+)">\(([^<]*)\)<\/a><\/h\d>/;
const END = /(?:<a href=["']js_licenses\.html.*\s*)?<\/body>\s*<\/html>\s*$/;
const ID = /<[a-z][^<>]*?\s(?:id|(?<=<a\s[^<>]*|<a\s)name)=(?:"([^"]+)"|'([^']+)'|([^\s"'>]+))/gi;
/** Version 7 leaves `<` and `&` in a formula unescaped. */
const FORMULA = /(?<=tex2jax_process">)\\[([][^]*?\\[)\]](?=<\/(?:em|pre)>)/g;

/** The pages by their nodes' ids, in order. `nodeNames` are those of the same manual as Info. */
export function cutPages(html: string, nodeNames: string[]): Map<string, Page> {
  const escaped = html.replace(FORMULA, (tex) =>
    tex.replace(/&(?!#?\w+;)/g, '&amp;').replaceAll('<', '&lt;'),
  );
  const body = escaped.slice(escaped.search(/(?<=<body[^>]*>)/), END.exec(escaped)?.index);
  const [text, notes = ''] = body.split(NOTES);
  const starts = startsIn(text, new Set([TOP, ...nodeNames].map(pageFragment)));
  const pages = new Map<string, Page>(
    starts.map(({ id, at }, index) => [id, { html: text.slice(at, starts[index + 1]?.at), notes: [] }]),
  );
  // What stands before the first node belongs to Top. It follows the heading, which must come first.
  const top = pages.get(TOP) ?? pages.get(starts[0]?.id);
  if (top)
    top.html = top.html.replace(
      /^[^]*?<(h\d) class="(?:top|chapter|unnumbered|node)[^]*?<\/\1>|^/,
      (start) => start + text.slice(0, starts[0].at),
    );

  const holders = holdersOfIds(pages);
  const parts = notes.split(NOTE);
  for (let at = 1; at < parts.length; at += 4) {
    const [id, markId, label, note] = parts.slice(at, at + 4);
    pages.get(holders.get(markId)!)?.notes.push({ id, label, html: note });
  }
  return pages;
}

function startsIn(text: string, knownIds: Set<string>): { id: string; at: number }[] {
  const starts = new Map<string, number>();
  // A part has no node. It opens the page of its first chapter, and has that page's panel.
  let part: number | undefined;
  for (const { 1: kind = '', 2: id, 3: panel, index } of text.matchAll(START)) {
    if (PART.test(kind)) part ??= index;
    else if (!starts.has(id) && (panel || knownIds.has(id) || (part !== undefined && CHAPTER.test(kind)))) {
      starts.set(id, part ?? index);
      part = undefined;
    }
  }
  return Array.from(starts, ([id, at]) => ({ id, at }));
}

/** For each id in the pages, the key of its page. */
export function holdersOfIds(pages: Map<string, Page>): Map<string, string> {
  const holders = new Map<string, string>();
  for (const [key, page] of pages) {
    for (const [, ...spellings] of wholeHtmlOf(page).matchAll(ID)) {
      const id = spellings.find(Boolean)!;
      if (!holders.has(id)) holders.set(id, key);
    }
  }
  return holders;
}

export function wholeHtmlOf({ html, notes }: Page): string {
  return html + notes.map((note) => note.html).join('');
}

/** The name that an id spells. */
export function nameOfId(id: string): string {
  return id === 'index' ? id : nodeOfPageName(id);
}

/** The ids of a page's `@anchor`s. In version 6 they differ from those of headings only by what follows. */
export function anchorIdsIn(page: Page): string[] {
  const anchor =
    /<(?:a class="anchor"|div class="float"|span) id="(?!index-)([^"]+)">(?!<\/span><(?:h\d|div class="header"))/g;
  return Array.from(wholeHtmlOf(page).matchAll(anchor), ([, id]) => id);
}

/** The lines of the table of contents: the id that each leads to, and its own. */
export function contentsIdsIn(html: string): [target: string, id: string][] {
  return Array.from(html.matchAll(/<a id="(toc-[^"]+)" href="#([^"]+)"/g), ([, id, target]) => [target, id]);
}

/** The ids that a page's navigation panel leads to. */
export function pointersOf({ html }: Page): [pointer: string, id: string][] {
  const panel = /<div class="(?:header|nav-panel)">[^]*?<\/div>/.exec(html)?.[0] ?? '';
  return Array.from(panel.matchAll(/href="#([^"]+)"[^>]* rel="(next|prev|up)"/g), ([, id, rel]) => [rel, id]);
}

/** texi2any's own defaults are left out: the title as the description, and English. */
export function declarationsIn(html: string): Declarations {
  const found = (pattern: RegExp): string | undefined =>
    parseMarkup(pattern.exec(html)?.[1] ?? '')
      .map(textOf)
      .join('')
      .replace(/\s+/g, ' ')
      .trim() || undefined;
  const title = found(/<title>([^]*?)<\/title>/);
  const description = found(/<meta name="description" content="([^"]*)"/);
  const language = found(/<body lang="([a-z]{2,3}(?:[_-][A-Za-z]{2,4})?)"/)?.replace('_', '-');
  return {
    title,
    description: description === title ? undefined : description,
    language: language === 'en' ? undefined : language,
  };
}
