import { type InfoUri, TOP } from '../address/info-uri.ts';
import { baseName, isDirectoryName, manualNameOfFile } from '../address/manual-name.ts';
import { type Address, DIRECTORY_ADDRESS, type ManualRef } from '../address/site-address.ts';
import { type WebHomes, webHomeOf } from '../address/web-home.ts';
import type { DirEntry } from '../format/dir.ts';
import type { Catalog, HostedManual, ManualSummary } from './hosted/catalog.ts';

/** A manual that the visitor opened. */
export interface ImportedManual extends ManualSummary {
  main: string;
  /** When its files last changed, in milliseconds since 1970. */
  changed: number;
  /** Where it was downloaded from, if it was. */
  url?: string;
}

export type ListedManual = { ref: ManualRef } & (
  { hosted: HostedManual; own?: undefined } | { own: ImportedManual; hosted?: undefined }
);

/** A `ManualList` as plain data. */
export interface ManualListData {
  catalog: Catalog;
  own: ImportedManual[];
  /** The names of the visitor's manuals that could not be stored. */
  unkept: string[];
}

export function listImported(own: ImportedManual): ListedManual {
  return { ref: own.url ? { via: 'url', manual: own.url } : { via: 'uri', manual: own.name }, own };
}

/** Changes when the manual does. */
export function versionOf({ hosted, own }: ListedManual): string {
  return hosted ? hosted.folder : `${own.name} ${own.changed}`;
}

export function summaryOfListed({ hosted, own }: ListedManual): ManualSummary {
  return hosted ?? own;
}

/** The manuals that there are, and which one a name means. */
export class ManualList {
  readonly contents: ManualListData;
  readonly manuals: ListedManual[];
  private readonly homes: WebHomes;
  private readonly hostedByName = new Map<string, ListedManual>();
  private readonly ownByName = new Map<string, ListedManual>();

  constructor(contents: ManualListData) {
    this.contents = contents;
    this.homes = new Map(contents.catalog.homes);
    const hosted = contents.catalog.manuals.map((manual): ListedManual => ({
      ref: { via: 'path', manual: manual.name },
      hosted: manual,
    }));
    const own = contents.own.map(listImported);
    this.manuals = [...hosted, ...own];
    // From the loosest spelling to the exact one, so that the exact one wins.
    for (const spell of [(name: string) => name.toLowerCase(), (name: string) => name]) {
      for (const item of hosted.toReversed()) this.hostedByName.set(spell(item.hosted!.path), item);
      for (const item of hosted.toReversed()) this.hostedByName.set(spell(item.hosted!.name), item);
      for (const item of own) this.ownByName.set(spell(item.own!.name), item);
    }
  }

  /** Should a site come to host a name that the visitor's manual has, each keeps its own form of address. */
  find({ via, manual }: ManualRef): ListedManual | undefined {
    if (via === 'url') return this.manuals.find(({ own }) => own?.url === manual);
    const [first, second] =
      via === 'path' ? [this.hostedByName, this.ownByName] : [this.ownByName, this.hostedByName];
    for (const name of [manual, baseName(manual), manualNameOfFile(manual)]) {
      const found =
        first.get(name) ??
        second.get(name) ??
        first.get(name.toLowerCase()) ??
        second.get(name.toLowerCase());
      if (found) return found;
    }
    return undefined;
  }

  /** Every entry for the directory, with those of manuals that no `dir` file lists. */
  entries(): (DirEntry & { listed?: ListedManual })[] {
    const fromDir = this.contents.catalog.dir.map((entry) => ({
      ...entry,
      listed: this.find({ via: 'path', manual: entry.manual }),
    }));
    const listed = new Set(fromDir.map((entry) => entry.listed));
    const made = this.manuals.flatMap((manual) => (listed.has(manual) ? [] : entriesOf(manual)));
    return [...fromDir, ...made];
  }

  /** A name that is no manual may be a label in the directory, as `ls` is. */
  findLabel(label: string): Address | undefined {
    const entries = this.entries();
    const matches = [
      ...entries.filter((entry) => entry.label === label),
      ...entries.filter((entry) => entry.label.toLowerCase() === label.toLowerCase()),
    ];
    const entry = matches.find(({ listed }) => listed);
    return entry?.listed && { ...entry.listed.ref, node: entry.node };
  }

  /** Where a reference to another manual leads: an address here, or else its home on the web. */
  destinationOf({ manual, ...place }: InfoUri, from: ManualRef['via'] = 'path'): Address | string {
    if (isDirectoryName(manual)) return DIRECTORY_ADDRESS;
    const found = this.find({ via: from === 'path' ? 'path' : 'uri', manual });
    if (found) return { ...found.ref, ...place };
    return this.webHomeOf(manual, place.node) ?? { via: 'uri', manual, ...place };
  }

  webHomeOf(manual: string, node: string): string | undefined {
    return webHomeOf(manual, node, this.homes);
  }
}

/** A manual's own entries lead to it, whatever name they give: files get renamed. */
function entriesOf(listed: ListedManual): (DirEntry & { listed: ListedManual })[] {
  const { name, title, entries } = summaryOfListed(listed);
  const made = [
    { section: '', label: name, manual: name, node: TOP, description: title === name ? '' : title },
  ];
  return (entries.length > 0 ? entries : made).map((entry) => ({ ...entry, manual: name, listed }));
}
