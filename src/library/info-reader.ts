import { TOP } from '../address/info-uri.ts';
import { manualNameOfFile } from '../address/manual-name.ts';
import { Manual } from '../document/manual.ts';
import { original } from '../document/original.ts';
import type { NodeTree } from '../document/tree.ts';
import { typeset } from '../document/typeset.ts';
import { entryTableOf } from '../entries/table.ts';
import { readArriving } from '../format/arriving.ts';
import { ImageFinder } from '../format/images.ts';
import type { InfoNode } from '../format/node-table.ts';
import { pauses } from '../format/pause.ts';
import { readParts } from '../format/read-parts.ts';
import type { Source } from '../format/source.ts';
import { cached } from '../format/cache.ts';
import { contentsOf } from './contents.ts';
import { draftNode, finishNode, needsDrafts, prepareFinishing } from './finish.ts';
import { mediaTypeOf, pageImageOf } from './page-image.ts';
import { factsOf, type FinishedNode, type ManualReader } from './reader.ts';

/** About two screens. */
export const EARLY_LINES = 120;
/** Many links lead into the same long node, so finished nodes are cached. */
const NODES_CACHED = 8;

export interface InfoReader extends ManualReader {
  whole: () => Promise<Manual>;
  /** The manual's title as soon as Top has streamed in, or nothing if all of it has loaded by then. */
  earlyTitle: () => Promise<string | undefined>;
}

interface Options {
  onChange?: () => void;
  /** More folders to look for images in. */
  imageFolders?: string[];
  /** The manual, if it has been read already. */
  opened?: Manual;
}

/** Reads Info files as a stream. A node is available as a draft once its bytes have arrived. */
export function infoReader(source: Source, main: string, options: Options = {}): InfoReader {
  const { onChange, imageFolders, opened } = options;
  let arriving = opened ? undefined : readArriving(source, main);
  let start: Manual | undefined;
  let lastDraft: { node: InfoNode; draft: FinishedNode } | undefined;
  let hasGivenDraft = false;
  const announce = (): void => {
    if (hasGivenDraft) onChange?.();
    hasGivenDraft = false;
  };
  const whole = cached<void, Manual>(
    async () => opened ?? new Manual(await (arriving?.whole ?? readParts(source, main))),
  );
  // Drafts also end if the stream fails, or they would hide the error.
  const endStream = (): void => {
    arriving = start = lastDraft = undefined;
    announce();
  };
  whole().then(endStream, endStream);

  /** The part of the manual that has streamed in, once it holds the node. Undefined if all of it loaded first. */
  async function startWith(name: string): Promise<Manual | undefined> {
    if (start?.has(name) && start.nodeOf(name)?.name === name) return start;
    const parts = await arriving?.partsWith(name);
    return parts?.isIncomplete && arriving ? (start = new Manual(parts)) : undefined;
  }

  const contents = cached(async () => contentsOf(await whole()));
  const finished = cached(async (node: InfoNode) => finishNode(await whole(), node), NODES_CACHED);
  // The contents go first, since the sidebar is empty until they are ready.
  const prepare = cached(async (manual: Manual) => contents().then(() => prepareFinishing(manual)));
  function draft(manual: Manual, node: InfoNode): FinishedNode {
    hasGivenDraft = true;
    if (!manual.isIncomplete) prepare(manual).then(announce, () => undefined);
    if (lastDraft?.node !== node) {
      const tree = manual.isIncomplete ? startOfTree(manual, node) : undefined;
      lastDraft = { node, draft: draftNode(manual, node, tree) };
    }
    return lastDraft.draft;
  }

  const finder = new ImageFinder(source, manualNameOfFile(main), imageFolders);
  const blobUrls: string[] = [];
  return {
    whole,
    earlyTitle: async () => (await startWith(TOP))?.title,
    async node(name, withOriginal) {
      const early = await startWith(name);
      const manual = early && arriving ? early : await whole();
      const { node } = manual.find(name);
      const isEarly = manual.isIncomplete;
      const found = isEarly || needsDrafts(manual) ? draft(manual, node) : await finished(node);
      const spelling = manual.resolve(name);
      return {
        ...found,
        original: withOriginal ? original(manual.sourceOf(node), manual) : undefined,
        facts: factsOf(manual),
        anchor: found.anchors.find((anchor) => anchor.name === spelling),
        isEarly,
      };
    },
    placesOf: async (name) => (await entryTableOf(await whole(), pauses())).placesOf(name),
    contents,
    searchIndex: async () => (await import('../search/build-index.ts')).indexOf(await whole(), pauses()),
    image: cached(async (src) => {
      const file = await finder.find(src);
      const blobUrl = (): string => {
        const blob = new Blob([file!.bytes as Uint8Array<ArrayBuffer>], { type: mediaTypeOf(file!) });
        return blobUrls[blobUrls.push(URL.createObjectURL(blob)) - 1];
      };
      return file && pageImageOf(file, blobUrl);
    }),
    close: () => blobUrls.forEach((url) => URL.revokeObjectURL(url)),
  };
}

/** Typesets only the first lines of a long node. The whole node replaces them once the manual has loaded. */
function startOfTree(manual: Manual, node: InfoNode): NodeTree {
  const source = manual.sourceOf(node);
  const lines = source.text.split('\n', EARLY_LINES + 1);
  const text = lines.length > EARLY_LINES ? `${lines.slice(0, -1).join('\n')}\n` : source.text;
  return typeset({ ...source, text }, manual);
}
