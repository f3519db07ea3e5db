import { baseName, folderOf, manualNameOfFile } from '../../address/manual-name.ts';
import { Manual, openManual } from '../../document/manual.ts';
import { decompress, decompressStart } from '../../format/compression/decompress.ts';
import { type DirEntry, parseDirNode } from '../../format/dir.ts';
import { InfoError } from '../../format/errors.ts';
import { ImageFinder } from '../../format/images.ts';
import { readInfoFile } from '../../format/info-file.ts';
import { LIMITS, tooLarge, tooMany } from '../../format/limits.ts';
import { isTar, isZip } from '../../format/not-info.ts';
import { partsOfMainFile } from '../../format/read-parts.ts';
import { namesByFolder, recording, type Source } from '../../format/source.ts';
import { summaryOf } from '../hosted/catalog.ts';
import type { OnProgress } from '../download.ts';
import { claimsToBeInfo, isDirFile, mayBeInfo } from '../../format/file-names.ts';
import type { ImportedManual } from '../manual-list.ts';

/** A file that the reader picked, with its path in the folder that it came from. */
export interface PickedFile {
  path: string;
  content: Blob;
}

/** A manual with just the files that are its own. */
export interface Imported {
  manual: ImportedManual;
  files: Map<string, Uint8Array>;
  opened: Manual;
}

type Files = Map<string, () => Promise<Uint8Array>>;

/** Finds the manuals among files, folders and archives. What cannot be read is yielded as an error. */
export async function* importFiles(
  picked: PickedFile[],
  onProgress: OnProgress,
): AsyncGenerator<Imported | InfoError> {
  if (picked.length > LIMITS.archiveEntries) {
    yield tooMany(picked[0].path.split('/')[0], LIMITS.archiveEntries, 'files');
    return;
  }
  const loose: Files = new Map();
  for (const { path, content } of picked) {
    // Two files of one name, from different folders, must not hide each other.
    loose.set(loose.has(path) ? `${loose.size}/${path}` : path, () => readBlob(content, path));
  }
  yield* importGroup(loose, undefined, onProgress);
}

export async function* importArchive(
  bytes: Uint8Array,
  name: string,
  onProgress: OnProgress,
): AsyncGenerator<Imported | InfoError> {
  const { unpack } = await import('./archive.ts');
  const entries = await unpack(await decompress(bytes, name), name);
  // A view would keep the whole archive alive, and be stored with it.
  yield* importGroup(
    new Map([...entries].map(([path, content]) => [path, async () => new Uint8Array(content)])),
    name,
    onProgress,
  );
}

async function* importGroup(
  files: Files,
  archive: string | undefined,
  onProgress: OnProgress,
): AsyncGenerator<Imported | InfoError> {
  const dir = await readDirFiles(files);
  const used = new Set<string>();
  const passedOver: InfoError[] = [];
  let hasResult = false;
  // A main file's name is shorter than its subfiles', so it comes first and claims them.
  const paths = [...files.keys()].filter((path) => !isDirFile(path)).sort((a, b) => a.length - b.length);
  for (const [index, path] of paths.entries()) {
    const isPickedAlone = !archive && !path.includes('/');
    if (used.has(path) || !(isPickedAlone || mayBeInfo(path))) continue;
    onProgress({ file: baseName(path), loaded: index, total: paths.length > 1 ? paths.length : undefined });
    try {
      const bytes = await files.get(path)!();
      if (isPickedAlone && (await isArchive(bytes, path))) {
        yield* importArchive(bytes, path, onProgress);
      } else {
        const imported = await importOne(sourceBeside(path, files), baseName(path), bytes, dir);
        for (const own of imported.files.keys()) used.add(folderOf(path) + own);
        yield imported;
      }
      hasResult = true;
    } catch (error) {
      if (!(error instanceof InfoError)) throw error;
      const isWorthSaying = claimsToBeInfo(path) || (isPickedAlone && error.code !== 'not-info');
      if (isWorthSaying) yield error;
      else if (isPickedAlone) passedOver.push(error);
      hasResult ||= isWorthSaying;
    }
  }
  const [first = 'The folder'] = files.keys();
  if (!hasResult)
    yield passedOver[0] ?? new InfoError('not-info', archive ?? first.split('/')[0], 'holds no Info manual');
}

export async function importOne(
  source: Source,
  main: string,
  bytes: Uint8Array,
  dir: DirEntry[],
): Promise<Imported> {
  const { files, ...recorder } = recording(source);
  files.set(main, bytes);
  const manual = new Manual(await partsOfMainFile(await readInfoFile(bytes, main), recorder));
  const images = await new ImageFinder(recorder, manual.name).findAll(manual);
  const own = [...manual.files, ...images.values()].map(({ path }): [string, Uint8Array] => [
    path,
    files.get(path)!,
  ]);
  const summary = summaryOf(manual);
  const listed = dir.filter((entry) => manualNameOfFile(entry.manual) === manual.name);
  return {
    manual: { ...summary, entries: listed.length > 0 ? listed : summary.entries, main, changed: Date.now() },
    files: new Map(own),
    opened: manual,
  };
}

async function readDirFiles(files: Files): Promise<DirEntry[]> {
  const entries: DirEntry[][] = [];
  for (const path of [...files.keys()].filter(isDirFile)) {
    // The manuals say most of what a broken `dir` would have.
    const dir = await openManual(sourceBeside(path, files), baseName(path)).catch(() => undefined);
    if (dir) entries.push(parseDirNode(dir.text(dir.top)));
  }
  return entries.flat();
}

function sourceBeside(path: string, files: Files): Source {
  const folder = folderOf(path);
  return {
    read: async (name) => files.get(folder + name)?.(),
    list: async (below) => [...(namesByFolder(files.keys()).get(folder + below) ?? [])],
  };
}

export async function isArchive(bytes: Uint8Array, file: string): Promise<boolean> {
  return isZip(bytes) || isTar(await decompressStart(bytes, file, 512));
}

async function readBlob(content: Blob, path: string): Promise<Uint8Array> {
  if (content.size > LIMITS.uncompressedBytes) throw tooLarge(path);
  try {
    return new Uint8Array(await content.arrayBuffer());
  } catch {
    throw new InfoError('unreadable', path, 'could not be read; it may have been moved or changed');
  }
}
