import { peek } from './bytes.ts';
import { decompressArriving } from './compression/decompress-arriving.ts';
import { InfoError } from './errors.ts';
import { nodeNameIn } from './header.ts';
import { type InfoFile, mainFileOf, sectionBytes, splitInfoFile } from './info-file.ts';
import { isArchive } from './not-info.ts';
import { pauses } from './pause.ts';
import { assemble, type ManualParts, noSuchFile, partsOfMainFile } from './read-parts.ts';
import { type Section, SectionScanner } from './sections.ts';
import { lastAtOrBelow } from './sorted.ts';
import type { Source } from './source.ts';
import { parseIndirectTable, type Subfile, type SubfileWatcher } from './subfiles.ts';
import { TagTable } from './tag-table.ts';

/** Less text than this is read so soon that a part of it would only be shown twice. */
export const SMALL_MANUAL_BYTES = 512 * 1024;
/** After so much work, the event loop gets a turn. */
const TURN_MS = 5;

/** Starts to read the manual whose main file is `path`. Where nothing is shown early, `readParts` will do. */
export function readArriving(source: Source, path: string): ArrivingManual {
  return new ArrivingManual(source, path);
}

/** A manual that is being read, whose nodes can be had as soon as they have passed. */
export class ArrivingManual {
  /** The same as `readParts` gives. It may reject although nodes were given out before. */
  readonly whole: Promise<ManualParts>;

  /** Absent while nothing may be given out. */
  private partsSoFar?: () => Promise<ManualParts>;
  private readonly passedNodes = new Set<string>();
  private readonly wantedNodes = new Set<string>();
  private waiting: (() => void)[] = [];
  /** An archive or a lone subfile will be refused, and CR line ends are only rewritten at the end. */
  private startsWell?: boolean;
  private hasEnded = false;
  private readonly pause = pauses(TURN_MS);

  constructor(source: Source, path: string) {
    this.whole = this.read(source, path).finally(() => {
      this.hasEnded = true;
      this.partsSoFar = undefined;
      this.wake();
    });
    // A caller may only be waiting for a node.
    this.whole.catch(() => undefined);
  }

  /**
   * Incomplete parts that hold the node of exactly this name, as soon as there are such. For an anchor,
   * another spelling or a name that is absent, and in a small manual, the whole.
   */
  async partsWith(name: string): Promise<ManualParts> {
    this.wantedNodes.add(name);
    while (!this.hasEnded) {
      if (this.partsSoFar && this.passedNodes.has(name))
        return { ...(await this.partsSoFar()), isIncomplete: true };
      await new Promise<void>((resolve) => this.waiting.push(resolve));
    }
    return this.whole;
  }

  private async read(source: Source, path: string): Promise<ManualParts> {
    const stored = await (source.stream ?? source.read)(path);
    if (!stored) throw noSuchFile(path);
    const scanner = new SectionScanner(path);
    const plain = await decompressArriving(stored, path, (soFar) => this.takeMain(soFar, scanner));
    this.partsSoFar = undefined;
    const main = splitInfoFile(plain, path, scanner);
    const table = parseIndirectTable(main);
    const isLargeAndSplit = Math.max(...table.values()) >= SMALL_MANUAL_BYTES;
    return partsOfMainFile(main, source, isLargeAndSplit ? this.watcherOf(main, table) : undefined);
  }

  /** The main file's tag table says which subfiles to read first. */
  private watcherOf(main: InfoFile, table: Map<string, number>): SubfileWatcher {
    const [names, offsets] = [[...table.keys()], [...table.values()]];
    const tagBytes = sectionBytes(main, 'tags');
    const tags = new TagTable(peek(tagBytes, 0, tagBytes.length), main.path);
    const subfileOf = (node: string): string | undefined => {
      const tag = tags.find(node);
      return tag === undefined ? undefined : names[lastAtOrBelow(offsets, tags.offsetOf(tag))];
    };
    const subfiles = new Map<string, Subfile>();
    return {
      urgent: () => [names[0], ...[...this.wantedNodes].flatMap((node) => subfileOf(node) ?? [])],
      onRead: (subfile) => {
        subfiles.set(subfile.name, subfile);
        if (!(subfile.content instanceof InfoError)) this.pass(subfile.content.sections);
        // The first subfile holds Top, which gives the manual its title.
        const isWorthShowing = subfiles.has(names[0]) && subfiles.size < names.length;
        const soFar = (): Promise<ManualParts> =>
          assemble(
            main,
            names.flatMap((name) => subfiles.get(name) ?? []),
          );
        this.partsSoFar = isWorthShowing ? soFar : undefined;
        return this.giveWay();
      },
    };
  }

  private takeMain(soFar: Uint8Array, scanner: SectionScanner): Promise<void> {
    const { path, sections } = scanner;
    const known = sections.length;
    scanner.scan(soFar);
    this.pass(sections.slice(known));
    if (soFar.length >= SMALL_MANUAL_BYTES && sections.length > 0) {
      const main = { path, bytes: soFar.subarray(0, sections.at(-1)!.end), sections };
      this.startsWell ??= !isArchive(soFar) && !mainFileOf(main) && !sections[0].firstLine.includes('\r');
      if (this.startsWell) this.partsSoFar = () => assemble({ ...main, sections: [...sections] }, []);
    }
    return this.giveWay();
  }

  private pass(sections: Section[]): void {
    for (const { kind, firstLine } of sections)
      if (kind === 'node') this.passedNodes.add(nodeNameIn(firstLine));
  }

  /** Streams whose data is at hand never leave the microtask queue, so that no message would be heard. */
  private async giveWay(): Promise<void> {
    this.wake();
    await this.pause();
  }

  private wake(): void {
    for (const resolve of this.waiting) resolve();
    this.waiting = [];
  }
}
