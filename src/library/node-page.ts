// The page at an address within one manual.
import { TOP, WHOLE_MANUAL } from '../address/info-uri.ts';
import { parseFragment } from '../address/page-fragment.ts';
import { namesOfFragment, nodeOfPageName } from '../address/page-name.ts';
import type { Address } from '../address/site-address.ts';
import type { ContentsEntry } from '../document/manual.ts';
import { findPlace } from '../entries/find-place.ts';
import { lineOfName } from '../entries/page-entries.ts';
import { InfoError } from '../format/errors.ts';
import { pageImagesOf } from './inline-budget.ts';
import type { ListedManual } from './manual-list.ts';
import { imageSourcesOf } from './page-image.ts';
import type { Page, PageManual, PageOf } from './page.ts';
import type { ManualFacts, ManualReader } from './reader.ts';

/** A larger branch would take too long to load as one page. */
export const MOST_NODES_IN_CHAPTER = 64;

type Place = Pick<Address, 'node' | 'at' | 'line' | 'id' | 'holder'>;

export async function pageIn(
  reader: ManualReader,
  listed: ListedManual,
  address: Address,
  isOriginal: boolean,
): Promise<Page> {
  const { node, to, at } = address;
  const isWhole = node === WHOLE_MANUAL && !(await hasNode(reader, node));
  if (!isWhole && !address.chapter) {
    const page = await nodePage(reader, listed, address, isOriginal);
    const nodes =
      address.prefersChapter && !page.isEarly ? chapterOf(page, await reader.contents()) : undefined;
    return nodes ? { ...chapterPage(nodes, page), correction: page.correction } : page;
  }

  const contents = await reader.contents();
  const inside = isWhole ? contents : branchOf(contents, (await reader.node(node)).node);
  const opening = await nodePage(reader, listed, { node: to ?? inside[0].node, at }, isOriginal);
  if (inside.some((entry) => entry.node === opening.node)) return chapterPage(inside, opening);

  // The target is outside this chapter, so the target's own chapter is shown.
  const nodes = chapterOf(opening, contents);
  return nodes
    ? { ...chapterPage(nodes, opening), correction: { node: nodes[0].node } }
    : { ...opening, correction: { node: opening.node, chapter: undefined, to: undefined } };
}

function chapterPage(nodes: ContentsEntry[], opening: PageOf<'node'>): Page {
  return { type: 'chapter', manual: opening.manual, title: nodes[0].title, nodes, opening };
}

/** The largest branch below Top that holds the node and fits on one page, such as a module or a command. */
function chapterOf(
  { node, navigation }: PageOf<'node'>,
  contents: ContentsEntry[],
): ContentsEntry[] | undefined {
  return [...navigation.trail.map((ancestor) => ancestor.node), node]
    .filter((name) => name !== contents[0].node)
    .map((name) => branchOf(contents, name))
    .find(({ length }) => length <= MOST_NODES_IN_CHAPTER);
}

/** A node and its descendants, with depths relative to it. */
function branchOf(contents: ContentsEntry[], node: string): ContentsEntry[] {
  const start = contents.findIndex((entry) => entry.node === node);
  const { depth } = contents[start];
  const end = contents.findIndex((entry, index) => index > start && entry.depth <= depth);
  return contents
    .slice(start, end < 0 ? undefined : end)
    .map((entry) => ({ ...entry, depth: entry.depth - depth }));
}

async function nodePage(
  reader: ManualReader,
  listed: ListedManual,
  place: Place,
  isOriginal: boolean,
): Promise<PageOf<'node'>> {
  let correction: Partial<Address> | undefined;
  const { facts, anchors, anchor, indexNames, colours, holders, original, ...found } = await reader
    .node(place.node, isOriginal)
    .catch(async (error: unknown) => {
      correction = isNoNode(error) ? await lookUp(reader, place) : undefined;
      if (!correction) throw error;
      return reader.node(correction.node!, isOriginal);
    });
  const { at, id } = { ...place, ...correction };
  const anchorOfId = id === undefined ? undefined : anchors.find(({ name }) => name === nodeOfPageName(id));
  const target = anchorOfId ?? anchor;
  const line = at ? lineOfName(at, found.tree, indexNames) : target?.line;
  const tree = original ?? found.tree;
  const manual = pageManual(listed, facts);
  return {
    ...found,
    type: 'node',
    manual,
    title: found.navigation.before ? found.title : manual.title,
    tree,
    colours: new Map(colours),
    holders: new Map(holders),
    images: await pageImagesOf(imageSourcesOf(tree), reader.image),
    anchor: target?.name,
    line,
    // A draft has no index names yet, so the name is not reported as missing.
    lostName: line || !indexNames ? undefined : at,
    correction: anchorOfId ? { node: anchorOfId.name, id: undefined } : correction,
  };
}

/** The fallback when no node or anchor has the name: tries entries, and the ids on Top's pre-rendered page. */
async function lookUp(reader: ManualReader, { node: name, holder }: Place): Promise<Place | undefined> {
  const asEntry = async (text: string): Promise<Place | undefined> => {
    const entry = await findPlace(text, reader.placesOf);
    return entry && { node: entry.node, at: entry.name };
  };
  const onTop = parseFragment(name);
  let place = onTop ? { node: TOP, ...onTop } : await asEntry(name);
  for (const spelling of namesOfFragment(name).filter((other) => other !== name)) {
    if (place) break;
    const isNode = !name.startsWith('index-') && (await hasNode(reader, spelling));
    place = isNode ? { node: spelling } : await asEntry(spelling);
  }
  // As in any HTML file, an unknown fragment just opens the page.
  return place ?? (holder === undefined || holder === name ? undefined : { node: holder });
}

function hasNode(reader: ManualReader, name: string): Promise<boolean> {
  return reader.node(name).then(
    () => true,
    () => false,
  );
}

function isNoNode(error: unknown): boolean {
  return error instanceof InfoError && error.code === 'no-node';
}

/** The catalog's title and language may have been configured, so they override the file's. */
export function pageManual(
  { ref, summary, version, hosted, imported }: ListedManual,
  facts: ManualFacts,
): PageManual {
  const given = hosted?.folder ? { title: hosted.title, language: hosted.language ?? facts.language } : {};
  return { ...facts, ...given, ref, name: summary.name, version, held: imported?.held };
}
