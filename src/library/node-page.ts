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

type Place = Pick<Address, 'node' | 'at' | 'line' | 'id' | 'holder'>;

export async function pageIn(
  reader: ManualReader,
  listed: ListedManual,
  address: Address,
  isOriginal: boolean,
): Promise<Page> {
  const { node, to, at } = address;
  const isWhole = node === WHOLE_MANUAL && !(await hasNode(reader, node));
  if (!isWhole && !address.chapter) return nodePage(reader, listed, address, isOriginal);

  const contents = await reader.contents();
  const inside = isWhole ? contents : branchOf(contents, (await reader.node(node)).node);
  const opening = await nodePage(reader, listed, { node: to ?? inside[0].node, at }, isOriginal);
  const page = { type: 'chapter', manual: opening.manual, opening } as const;
  if (inside.some((entry) => entry.node === opening.node))
    return { ...page, title: inside[0].title, nodes: inside };

  // It is to open at a node outside, so that node's chapter takes its place. Top's would be the whole manual.
  if (opening.node === contents[0].node)
    return { ...opening, correction: { node: opening.node, chapter: undefined, to: undefined } };
  const chapter = opening.navigation.trail[1] ?? opening;
  const nodes = branchOf(contents, chapter.node);
  return { ...page, title: chapter.title, nodes, correction: { node: chapter.node } };
}

/** A node and all below it, with depths that count from it. */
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
    // A draft may yet get the name.
    lostName: line || !indexNames ? undefined : at,
    correction: anchorOfId ? { node: anchorOfId.name, id: undefined } : correction,
  };
}

/** A name that is no node or anchor may be an entry's, or a fragment of Top's pre-rendered page. */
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
  // As in any HTML file, a page's fragment that names nothing is no error.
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
