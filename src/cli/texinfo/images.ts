// An Info file names only PNG and JPEG images, and says nothing of where they were found.
import { basename, dirname, extname, relative, resolve, sep } from 'node:path';
import type { Source } from '../../format/source.ts';
import { mapLiveLines } from './expansion.ts';
import { isFile, type SearchPath, startsWithDots } from './search-path.ts';

const INFO_EXTENSIONS = ['.png', '.jpg'];
const WEB_EXTENSIONS = [...INFO_EXTENSIONS, '.jpeg', '.gif', '.svg', '.webp', '.avif'];
/** `@image{name, width, height, alt, extension}`, whose alt text may hold commands. */
const IMAGE_COMMAND = /(?<!@)@image\{((?:[^{}@]|@.|\{[^{}]*\})*)\}/g;

/**
 * Spells out each `@image` that a browser could show but that texi2any, run in `runFolder`, does not find.
 * Gives the source to convert again, and the names of those images. `unnoticed` are missing, but texi2any
 * is content with their alt text.
 */
export function spellOutImages(
  expansion: string,
  searchPath: SearchPath,
  runFolder: string,
): { text: string; names: string[]; unnoticed: string[] } {
  const names: string[] = [];
  const unnoticed: string[] = [];
  const spellOut = (command: string, list: string): string => {
    const [name, width = '', height = '', alt = '', given = ''] = list
      .split(/(?<!@),(?![^{]*\})/)
      .map((part) => part.trim());
    const preferred = WEB_EXTENSIONS.filter(
      (extension) => extension === given.replace(/^\.?/, '.').toLowerCase(),
    );
    const path = [...preferred, ...WEB_EXTENSIONS].reduce<string | undefined>(
      (found, extension) => found ?? searchPath.find(name + extension),
      undefined,
    );
    if (!path && alt && !searchPath.find(`${name}.txt`)) unnoticed.push(name);
    if (!path) return command;
    const extension = extname(path);
    const isFoundAnyway =
      (given ? preferred : INFO_EXTENSIONS).includes(extension) &&
      (!startsWithDots(name) || isFile(resolve(runFolder, name + extension)));
    if (isFoundAnyway) return command;
    names.push(name);
    const stem = startsWithDots(name) ? relative(runFolder, path).slice(0, -extension.length) : name;
    return `@image{${stem.replaceAll(sep, '/')},${width},${height},${alt},${extension}}`;
  };
  return { text: mapLiveLines(expansion, (line) => line.replace(IMAGE_COMMAND, spellOut)), names, unnoticed };
}

export interface TexinfoImages {
  source: Source;
  /** Where each image lies on disk, by the `src` of its directive. */
  paths: Map<string, string>;
}

/**
 * Finds the images that converted source names. An Info file may not reach out of its folder, so `../a.png`
 * becomes `__/a.png`, whose equal length keeps the tag table true.
 */
export function gatherImages(info: Buffer, searchPath: SearchPath): { bytes: Buffer; images: TexinfoImages } {
  const paths = new Map<string, string>();
  const text = info.toString('latin1').replace(/(?<=\0\x08\[image src=")[^"]+/g, (written) => {
    const src = Buffer.from(written, 'latin1').toString();
    const path = searchPath.find(src);
    if (!path) return written;
    paths.set(inside(src), path);
    return inside(written);
  });
  const read: Source['read'] = async (src) => {
    const path = paths.get(src);
    return path === undefined ? undefined : searchPath.stamps.sourceAt(dirname(path)).read(basename(path));
  };
  return { bytes: Buffer.from(text, 'latin1'), images: { source: { read }, paths } };
}

function inside(src: string): string {
  return src.replace(/(?<![^/])\.\.?(?=\/)|(?<![^/])\/|:/g, (part) => '_'.repeat(part.length));
}
