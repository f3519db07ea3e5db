import { manualNameOfFile, withoutCompressionSuffix } from '../address/manual-name.ts';
import { peek } from './bytes.ts';
import { decompress } from './compression/decompress.ts';
import { withPlainSeparators } from './encoding.ts';
import { parseHeader } from './header.ts';
import { LIMITS, tooLarge } from './limits.ts';
import { isArchive, notInfo } from './not-info.ts';
import { type Section, type SectionKind, SectionScanner } from './sections.ts';

/** A main file or a subfile, decompressed but not decoded. */
export interface InfoFile {
  path: string;
  bytes: Uint8Array;
  sections: Section[];
}

export async function readInfoFile(stored: Uint8Array, path: string): Promise<InfoFile> {
  return splitInfoFile(await decompress(stored, path), path);
}

/** A scanner that has followed these very bytes while they came has only their end left to do. */
export function splitInfoFile(plain: Uint8Array, path: string, begun?: SectionScanner): InfoFile {
  const bytes = withPlainSeparators(plain, path);
  // An archive of Info files holds their separators too.
  if (isArchive(bytes)) throw notInfo(bytes, path);
  const scanner = begun?.bytes === bytes ? begun : new SectionScanner(path);
  scanner.scan(bytes, true);
  const { sections } = scanner;
  if (!sections.some(({ kind }) => kind === 'node' || kind === 'indirect')) throw notInfo(bytes, path);
  if (sections.some(({ kind, start, end }) => kind === 'node' && end - start > LIMITS.nodeBytes)) {
    throw tooLarge(path, LIMITS.nodeBytes, 'has a node of');
  }
  return { path, bytes, sections };
}

export function sectionBytes(file: InfoFile, kind: SectionKind): Uint8Array {
  const section = file.sections.findLast((candidate) => candidate.kind === kind);
  return file.bytes.subarray(section?.start ?? 0, section?.end ?? 0);
}

/** A setting from the `Local Variables:` section. The same words elsewhere are only text. */
export function localVariable(file: InfoFile, name: string): string | undefined {
  const variables = peek(sectionBytes(file, 'variables'), 0, 4096);
  return new RegExp(`^[ \\t]*${name}:[ \\t]*([\\w.:-]+)`, 'im').exec(variables)?.[1];
}

/** The name of the main file, if this one is part of a split manual. */
export function mainFileOf(file: InfoFile): string | undefined {
  const name = withoutCompressionSuffix(file.path);
  // DOS packages ship `m.info-1` as `m.i1`.
  const main = name.replace(/(?<=.)(?:-\d+|(\.i)\d+)$/is, (_, dos?: string) => (dos ? '.info' : ''));
  if (main === name || file.sections.some(({ kind }) => kind !== 'node')) return undefined;
  const header = parseHeader(file.sections[0].firstLine);
  // A whole manual may be called `tool-2`, but then its headers say so.
  return header.file && manualNameOfFile(header.file) === manualNameOfFile(file.path) ? undefined : main;
}
