import { concat } from './bytes.ts';
import { LIMITS } from './limits.ts';

/** The folder that a manual's main file is in: on disk, on a site, or among a reader's files. */
export interface Source {
  /** A file's bytes by its relative path, or `undefined` if there is none. */
  read: (path: string) => Promise<Uint8Array | undefined>;
  /** The same while it comes, where that can be had. A failure on the way should be an `InfoError`. */
  stream?: (path: string) => Promise<ReadableStream<Uint8Array> | undefined>;
  /** The names of the files and folders in a folder (`''` or `figs/`), where that can be known. */
  list?: (folder: string) => Promise<string[]>;
}

export function sourceOfFiles(files: ReadonlyMap<string, Uint8Array>, folder = ''): Source {
  const folders = namesByFolder(files.keys());
  return {
    read: (path) => Promise.resolve(files.get(folder + path)),
    list: (below) => Promise.resolve([...(folders.get(folder + below) ?? [])]),
  };
}

/** What each folder holds, given the paths of all files. */
export function namesByFolder(paths: Iterable<string>): Map<string, Set<string>> {
  const folders = new Map<string, Set<string>>();
  for (const path of paths) {
    let folder = '';
    for (const name of path.split('/', LIMITS.pathDepth)) {
      folders.set(folder, (folders.get(folder) ?? new Set<string>()).add(name));
      folder += `${name}/`;
    }
  }
  return folders;
}

/** Keeps each file that is read, so that a manual's own files can be told from its neighbours. */
export function recording(source: Source): Source & { files: Map<string, Uint8Array> } {
  const files = new Map<string, Uint8Array>();
  const { list, stream } = source;
  return {
    list,
    files,
    async read(path) {
      const bytes = await source.read(path);
      if (bytes) files.set(path, bytes);
      return bytes;
    },
    stream:
      stream &&
      (async (path) => {
        const chunks: Uint8Array[] = [];
        const recorder = new TransformStream<Uint8Array, Uint8Array>({
          transform(chunk, controller) {
            chunks.push(chunk);
            controller.enqueue(chunk);
          },
          flush: () => void files.set(path, concat(chunks)),
        });
        return (await stream(path))?.pipeThrough(recorder);
      }),
  };
}
