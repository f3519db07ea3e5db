import { randomUUID } from 'node:crypto';
import { open } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import { diskSource, locate, pathOnDisk } from '../api/disk-source.ts';
import { Manual } from '../document/manual.ts';
import { decompressStart, isCompressed } from '../format/compression/decompress.ts';
import { type DirEntry, parseDirNode } from '../format/dir.ts';
import { InfoError } from '../format/errors.ts';
import { type InfoFile, mainFileOf, splitInfoFile } from '../format/info-file.ts';
import { assemble } from '../format/read-parts.ts';
import { parseIndirectTable } from '../format/subfiles.ts';
import type { ManualSummary } from '../library/hosted/catalog.ts';
import { summaryOf } from '../library/summary.ts';
import { claimsToBeInfo, isDirFile } from '../format/file-names.ts';
import { copyingNoticeOf } from './copying-notice.ts';
import type { FileStamps } from './file-stamps.ts';
import { type Input, openInput, readInput } from './input.ts';
import { shortHash } from './site/shell.ts';
import type { TexinfoOptions } from './texinfo/search-path.ts';

/** What is known of a manual before it is opened. */
export interface InspectedManual {
  input: Input;
  summary: ManualSummary;
  hasNotice: boolean;
  /** Detects duplicates: files with the same name and the same start are taken for one manual. */
  fingerprint: string;
  /** New for each inspection. A file is inspected again when it, a subfile or an image changes. */
  stamp: string;
}

export type Inspection =
  | ({ kind: 'manual'; subfiles: string[] } & InspectedManual)
  | { kind: 'dir'; entries: DirEntry[] }
  | { kind: 'fault'; error: InfoError };

/** Enough for the preamble and the start of Top. */
const START_BYTES = 48 * 1024;

/** Identifies a file. Where possible it reads only the start, since a library may have hundreds. */
export async function inspect(
  file: string,
  texinfoOptions: TexinfoOptions | undefined,
  stamps: FileStamps,
): Promise<Inspection> {
  try {
    const input = await readInput(file, texinfoOptions, stamps);
    if (isDirFile(file)) {
      const dir = await openInput(input);
      return { kind: 'dir', entries: parseDirNode(dir.text(dir.top)) };
    }
    const start = input.inMemory ? undefined : await openStart(file);
    const manual = start ?? (await openInput(input));
    return {
      kind: 'manual',
      input,
      summary: summaryOf(manual),
      hasNotice: copyingNoticeOf(manual) !== undefined,
      fingerprint: shortHash(manual.name, manual.main.bytes.subarray(0, START_BYTES / 2)),
      stamp: randomUUID(),
      subfiles: [...parseIndirectTable(manual.main).keys(), ...manual.files.slice(1).map(({ path }) => path)],
    };
  } catch (error) {
    if (error instanceof InfoError) return { kind: 'fault', error };
    throw error;
  }
}

/** Opens only the start of a manual. Undefined if the whole file has to be read. */
async function openStart(file: string): Promise<Manual | undefined> {
  const start = await readStart(file).catch((error: unknown) => {
    if (error instanceof InfoError && !claimsToBeInfo(file)) throw locate(error, file);
    return undefined;
  });
  const hasNodes = start?.sections.some(({ kind }) => kind === 'node');
  return start && hasNodes && !mainFileOf(start) ? new Manual(await assemble(start, [])) : undefined;
}

async function readStart(file: string): Promise<InfoFile> {
  const name = basename(file);
  const handle = await open(pathOnDisk(file));
  const { buffer, bytesRead } = await handle.read(Buffer.alloc(START_BYTES)).finally(() => handle.close());
  const head = buffer.subarray(0, bytesRead);
  const plain = isCompressed(head)
    ? await decompressStart((await diskSource(dirname(file)).read(name))!, name, START_BYTES)
    : head;
  // Cut at a line end, since half a character would defeat encoding detection.
  const isCut = plain.length >= START_BYTES && plain.includes(0x0a) && !plain.subarray(0, 4).includes(0);
  return splitInfoFile(isCut ? plain.subarray(0, plain.lastIndexOf(0x0a) + 1) : plain, name);
}
