import { baseName, folderOf, manualNameOfFile } from '../../address/manual-name.ts';
import { type Manual, openManual } from '../../document/manual.ts';
import { decompress, decompressStart } from '../../format/compression/decompress.ts';
import { type DirEntry, parseDirNode } from '../../format/dir.ts';
import { InfoError } from '../../format/errors.ts';
import { ImageFinder } from '../../format/images.ts';
import { LIMITS, tooLarge, tooMany } from '../../format/limits.ts';
import { isArchive as startsArchive, TAR_BLOCK } from '../../format/not-info.ts';
import { namesByFolder, recording, type Source } from '../../format/source.ts';
import { summaryOf } from '../summary.ts';
import type { OnProgress } from '../download.ts';
import { claimsToBeInfo, isDirFile, isNumbered, mayBeInfo } from '../../format/file-names.ts';
import { infoReader } from '../info-reader.ts';
import type { ImportedManual } from '../manual-list.ts';
import type { ManualReader } from '../reader.ts';
import type { FileGroup } from './archive.ts';

/** A file that the reader picked, with its path in the folder that it came from. */
export interface PickedFile {
  path: string;
  content: Blob;
}

/** A manual with its subfiles and images. */
export interface Imported {
  manual: ImportedManual;
  files: Map<string, Uint8Array>;
  opened: Manual;
  /** The first fault among its images, other than a missing file. */
  imageFault?: InfoError;
}

/** Called for a large manual as soon as its Top can be shown. */
export type OnEarly = (manual: ImportedManual, reader: ManualReader) => Promise<void>;

/** Finds the manuals among files, folders and archives. What cannot be read is yielded as an error. */
export async function* importFiles(
  picked: PickedFile[],
  onProgress: OnProgress,
  onEarly?: OnEarly,
): AsyncGenerator<Imported | InfoError> {
  if (picked.length > LIMITS.archiveEntries) {
    yield tooMany(picked[0].path.split('/')[0], LIMITS.archiveEntries, 'files');
    return;
  }
  const blobs = new Map<string, Blob>();
  // Files with the same name from different folders must not overwrite each other.
  for (const { path, content } of picked)
    blobs.set(blobs.has(path) ? `${blobs.size}/${path}` : path, content);
  const folders = namesByFolder(blobs.keys());
  const loose: FileGroup = {
    paths: [...blobs.keys()],
    read: async (path) => (blobs.has(path) ? readBlob(blobs.get(path)!, path) : undefined),
    list: async (folder) => [...(folders.get(folder) ?? [])],
  };
  // Only a single manual is shown early; of several, the reader will choose one.
  const mains = loose.paths.filter((path) => mayBeInfo(path) && !isNumbered(path) && !isDirFile(path));
  yield* importGroup(
    loose,
    undefined,
    onProgress,
    mains.length === 1 || picked.length === 1 ? onEarly : undefined,
  );
}

export async function* importArchive(
  bytes: Uint8Array,
  name: string,
  onProgress: OnProgress,
): AsyncGenerator<Imported | InfoError> {
  const { unpack } = await import('./archive.ts');
  yield* importGroup(await unpack(await decompress(bytes, name), name), name, onProgress);
}

async function* importGroup(
  group: FileGroup,
  archive: string | undefined,
  onProgress: OnProgress,
  onEarly?: OnEarly,
): AsyncGenerator<Imported | InfoError> {
  const dir = await readDirFiles(group);
  const used = new Set<string>();
  const passedOver: InfoError[] = [];
  let hasResult = false;
  // Main files are read first, so that their subfiles are not taken for manuals.
  const paths = group.paths
    .filter((path) => !isDirFile(path))
    .sort((a, b) => Number(isNumbered(a)) - Number(isNumbered(b)) || a.length - b.length);
  for (const [index, path] of paths.entries()) {
    const isPickedAlone = !archive && !path.includes('/');
    if (used.has(path) || !(isPickedAlone || mayBeInfo(path))) continue;
    onProgress({ file: baseName(path), loaded: index, total: paths.length > 1 ? paths.length : undefined });
    try {
      const bytes = (await group.read(path))!;
      if (isPickedAlone && (await isArchive(bytes, path))) {
        yield* importArchive(bytes, path, onProgress);
      } else {
        const imported = await importOne(sourceBeside(path, group, bytes), baseName(path), dir, onEarly);
        for (const own of imported.files.keys()) used.add(folderOf(path) + own);
        yield imported;
        if (imported.imageFault) yield imported.imageFault;
      }
      hasResult = true;
    } catch (error) {
      if (!(error instanceof InfoError)) throw error;
      const isWorthSaying = claimsToBeInfo(path) || (isPickedAlone && error.code !== 'not-info');
      if (isWorthSaying) yield isPickedAlone ? withAdvice(error) : error;
      // What could not be read may have been a manual without a suffix.
      else if (isPickedAlone || error.code !== 'not-info') passedOver.push(error);
      hasResult ||= isWorthSaying;
    }
  }
  const [first = 'The folder'] = group.paths;
  if (!hasResult)
    yield passedOver[0] ?? new InfoError('not-info', archive ?? first.split('/')[0], 'holds no Info manual');
}

/** A browser can read only the files that were picked, so the message says to pick the others too. */
function withAdvice(error: InfoError): InfoError {
  if (error.code !== 'missing-subfile') return error;
  const advice = 'choose or drop all the parts of a split manual together, or their folder';
  return new InfoError(error.code, error.file, `${error.reason}; ${advice}`);
}

export async function importOne(
  source: Source,
  main: string,
  dir: DirEntry[],
  onEarly?: OnEarly,
): Promise<Imported> {
  const { files, ...recorder } = recording(source);
  const reader = infoReader(recorder, main);
  const title = onEarly && (await reader.earlyTitle());
  if (title !== undefined)
    await onEarly!({ name: manualNameOfFile(main), title, entries: [], main, changed: Date.now() }, reader);
  const manual = await reader.whole();
  const lookups = [...(await new ImageFinder(recorder, manual.name).lookUpAll(manual)).values()];
  const own = [...manual.files, ...lookups.flatMap(({ image }) => image ?? [])].map(
    ({ path }): [string, Uint8Array] => [path, files.get(path)!],
  );
  const summary = summaryOf(manual);
  const listed = dir.filter((entry) => manualNameOfFile(entry.manual) === manual.name);
  return {
    manual: { ...summary, entries: listed.length > 0 ? listed : summary.entries, main, changed: Date.now() },
    files: new Map(own),
    opened: manual,
    imageFault: lookups.find(({ fault }) => fault)?.fault,
  };
}

async function readDirFiles(group: FileGroup): Promise<DirEntry[]> {
  const entries: DirEntry[][] = [];
  for (const path of group.paths.filter(isDirFile)) {
    // A broken `dir` is ignored, since each manual has its own entries.
    const dir = await openManual(sourceBeside(path, group), baseName(path)).catch(() => undefined);
    if (dir) entries.push(parseDirNode(dir.text(dir.top)));
  }
  return entries.flat();
}

/** `bytes` are those of the file at `path`, if it has been read. */
function sourceBeside(path: string, group: FileGroup, bytes?: Uint8Array): Source {
  const folder = folderOf(path);
  return {
    read: async (name) => (folder + name === path && bytes) || group.read(folder + name),
    list: (below) => group.list(folder + below),
  };
}

export async function isArchive(bytes: Uint8Array, file: string): Promise<boolean> {
  return startsArchive(await decompressStart(bytes, file, TAR_BLOCK));
}

async function readBlob(content: Blob, path: string): Promise<Uint8Array> {
  if (content.size > LIMITS.uncompressedBytes) throw tooLarge(path);
  try {
    return new Uint8Array(await content.arrayBuffer());
  } catch {
    throw new InfoError('unreadable', path, 'could not be read; it may have been moved or changed');
  }
}
