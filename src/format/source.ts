/** The folder that a manual's main file is in: on disk, on a site, or among a visitor's files. */
export interface Source {
  /** A file's bytes by its relative path, or `undefined` if there is none. */
  read: (path: string) => Promise<Uint8Array | undefined>;
  /** Every file below the folder, where that can be known. */
  list?: () => Promise<string[]>;
}

export function sourceOfFiles(files: ReadonlyMap<string, Uint8Array>, folder = ''): Source {
  return {
    read: (path) => Promise.resolve(files.get(folder + path)),
    list: () => Promise.resolve(pathsBelow(folder, files.keys())),
  };
}

/** Those of the paths that are in the folder, relative to it. */
export function pathsBelow(folder: string, paths: Iterable<string>): string[] {
  return [...paths].filter((path) => path.startsWith(folder)).map((path) => path.slice(folder.length));
}

/** Keeps each file that is read, so that a manual's own files can be told from its neighbours. */
export function recording(source: Source): Source & { files: Map<string, Uint8Array> } {
  const files = new Map<string, Uint8Array>();
  return {
    ...source,
    files,
    async read(path) {
      const bytes = await source.read(path);
      if (bytes) files.set(path, bytes);
      return bytes;
    },
  };
}
