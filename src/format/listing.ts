import { withoutCompressionSuffix } from '../address/manual-name.ts';
import { append } from './append.ts';
import type { Source } from './source.ts';

/** The same for a name that was upper-cased, or decomposed as macOS does it. */
export function foldFileName(name: string): string {
  return name.toUpperCase().normalize('NFC');
}

/** The path as DOS keeps it: `pspp-figures/frequencies.jpeg` is `PSPP-FIG/FREQUENC.JPE`. */
export function dosPathOf(path: string): string {
  const shorten = (name: string): string => name.replace(/^([^.]{1,8})[^.]*(\.[^.]{1,3})?.*$/s, '$1$2');
  return path.toUpperCase().split('/').map(shorten).join('/');
}

/** Finds files whose names were changed on the way, in a source that can list its folders. */
export class Listing {
  private readonly list: NonNullable<Source['list']>;
  private readonly folders = new Map<string, Promise<Map<string, string[]>>>();

  constructor(list: NonNullable<Source['list']>) {
    this.list = list;
  }

  /** The files that `path` may mean: compressed, in another letter case, decomposed or shortened. */
  async pathsLike(path: string): Promise<string[]> {
    const names = path.split('/');
    const fileName = names.pop()!;
    let folder = '';
    for (const name of names) {
      const alike = await this.namesLike(name, folder);
      if (alike.length === 0) return [];
      folder += `${alike[0]}/`;
    }
    return (await this.namesLike(fileName, folder)).map((name) => folder + name);
  }

  /** Only the closest spelling counts, where a folder holds several. */
  private async namesLike(name: string, folder: string): Promise<string[]> {
    if (!this.folders.has(folder)) this.folders.set(folder, this.list(folder).then(byFoldedName));
    const names = await this.folders.get(folder)!;
    const alike = (spelling: string): string[] => names.get(keyOf(spelling)) ?? [];
    const spelled = (spelling: string): string[] =>
      alike(spelling).filter((other) => other === spelling || withoutCompressionSuffix(other) === spelling);
    return [spelled(name), alike(name), spelled(dosPathOf(name))].find((found) => found.length > 0) ?? [];
  }
}

function keyOf(name: string): string {
  return foldFileName(withoutCompressionSuffix(name));
}

function byFoldedName(names: string[]): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const name of names.toSorted()) {
    append(groups, keyOf(name), name);
  }
  return groups;
}
