import { open } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import { diskSource, locate, openFromDisk } from '../api/disk-source.ts';
import { Manual } from '../document/manual.ts';
import { decompressStart, isCompressed } from '../format/compression/decompress.ts';
import { type DirEntry, parseDirNode } from '../format/dir.ts';
import { InfoError } from '../format/errors.ts';
import { type InfoFile, mainFileOf, splitInfoFile } from '../format/info-file.ts';
import { assemble } from '../format/read-parts.ts';
import { parseIndirectTable } from '../format/subfiles.ts';
import { type ManualSummary, summaryOf } from '../library/hosted/catalog.ts';
import { claimsToBeInfo, isDirFile } from '../format/file-names.ts';

export type Inspection =
  | { kind: 'manual'; summary: ManualSummary; subfiles: string[] }
  | { kind: 'dir'; entries: DirEntry[] }
  | { kind: 'fault'; error: InfoError };

/** Enough for the preamble and the start of Top. */
const START_BYTES = 48 * 1024;

/** Tells what a file is, from its start alone where it can: a library may have hundreds. */
export async function inspect(file: string): Promise<Inspection> {
  try {
    if (isDirFile(file)) {
      const dir = await openFromDisk(file);
      return { kind: 'dir', entries: parseDirNode(dir.text(dir.top)) };
    }
    const start = await readStart(file).catch((error: unknown) => {
      if (error instanceof InfoError && !claimsToBeInfo(file)) throw locate(error, file);
      return undefined;
    });
    const hasNodes = start?.sections.some(({ kind }) => kind === 'node');
    const manual =
      start && hasNodes && !mainFileOf(start)
        ? new Manual(await assemble(start, []))
        : await openFromDisk(file);
    return {
      kind: 'manual',
      summary: summaryOf(manual),
      subfiles: [...parseIndirectTable(manual.main).keys()],
    };
  } catch (error) {
    if (error instanceof InfoError) return { kind: 'fault', error };
    throw error;
  }
}

async function readStart(file: string): Promise<InfoFile> {
  const name = basename(file);
  const handle = await open(file);
  const { buffer, bytesRead } = await handle.read(Buffer.alloc(START_BYTES)).finally(() => handle.close());
  const head = buffer.subarray(0, bytesRead);
  const plain = isCompressed(head)
    ? await decompressStart((await diskSource(dirname(file)).read(name))!, name, START_BYTES)
    : head;
  // A character cut in half would cast doubt on the encoding.
  const isCut = plain.length >= START_BYTES && plain.includes(0x0a) && !plain.subarray(0, 4).includes(0);
  return splitInfoFile(isCut ? plain.subarray(0, plain.lastIndexOf(0x0a) + 1) : plain, name);
}
