export const COMPRESSION_SUFFIXES = ['.gz', '.bz2', '.xz', '.zst'];
/** Also of those that cannot be read. */
const COMPRESSION_SUFFIX = /\.(gz|bz2|xz|zst|lz|lzma|z)$/i;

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
  return path.replace(COMPRESSION_SUFFIX, '');
}

/** A manual as references and URIs name it: `emacs.info.gz` is `emacs`. The result has no such suffix left. */
export function withoutInfoSuffix(path: string): string {
  const parts = baseName(path).split('.');
  const fewest = parts[0] ? 1 : 2;
  const isSuffix = (suffix: string): boolean => /^\.info?$/i.test(suffix) || COMPRESSION_SUFFIX.test(suffix);
  while (parts.length > fewest && isSuffix(`.${parts.at(-1)}`)) parts.pop();
  return folderOf(path) + parts.join('.');
}

/** It reads back from an address as itself, also for `m.info.info`. */
export function manualNameOfFile(path: string): string {
  return withoutInfoSuffix(withoutCompressionSuffix(baseName(path)).replace(/(?<=.)-info$/i, ''));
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
