export const COMPRESSION_SUFFIXES = ['.gz', '.bz2', '.xz', '.zst'];

/** The name of the directory of manuals, wherever a manual's name may stand. */
export const DIRECTORY = 'dir';

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** The folder part of a path with its last slash, so that a file name can be appended. */
export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}

export function withoutCompressionSuffix(path: string): string {
  return path.replace(/\.(gz|bz2|xz|zst|lz|lzma|z)$/i, '');
}

/** A manual as references and URIs name it: `emacs.info.gz` is `emacs`. */
export function withoutInfoSuffix(path: string): string {
  return withoutCompressionSuffix(path).replace(/(?<=[^/])\.info?$/i, '');
}

export function manualNameOfFile(path: string): string {
  return withoutCompressionSuffix(baseName(path)).replace(/(?<=.)(\.info?|-info)$/i, '');
}

export function isDirectoryName(name: string): boolean {
  return baseName(name).toLowerCase() === DIRECTORY;
}

/** `name`, or the first of `name-2`, `name-3`… that is free. */
export function freeName(name: string, isTaken: (name: string) => boolean): string {
  let candidate = name;
  for (let number = 2; isTaken(candidate); number++) candidate = `${name}-${number}`;
  return candidate;
}
