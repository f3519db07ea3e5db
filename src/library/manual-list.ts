import { TOP } from '../address/info-uri.ts';
import { baseName, isDirectoryName, manualNameOfFile, withoutInfoSuffix } from '../address/manual-name.ts';
import { type Address, DIRECTORY_ADDRESS, type ManualRef } from '../address/site-address.ts';
import { webAddressReader, type WebHomes, webHomeOf } from '../address/web-home.ts';
import type { DirEntry } from '../format/dir.ts';
import type { Target } from '../format/names.ts';
import { type Catalog, type HostedManual, type ManualSummary, onlyManualOf } from './hosted/catalog.ts';

/** A manual that the reader opened from files or a URL. Without `held`, this is its stored form. */
export interface ImportedManual extends ManualSummary {
  main: string;
  /** When its files last changed, in milliseconds since 1970. */
  changed: number;
  /** Where it was downloaded from, if it was. */
  url?: string;
  /** Why it is only held in memory: it is still being read, a link opened it, or storage refused it. */
  held?: 'arriving' | 'unasked' | 'refused';
}

export type ListedManual = {
  ref: ManualRef;
  summary: ManualSummary;
  /** Changes when the manual does. */
  version: string;
} & ({ hosted: HostedManual; imported?: undefined } | { imported: ImportedManual; hosted?: undefined });

/** A `ManualList` as plain data. */
export interface ManualListData {
  catalog: Catalog;
  imported: ImportedManual[];
}

export function listImported(imported: ImportedManual): ListedManual {
  const { url, name, changed } = imported;
  // An earlier release stored names such as `m.info`, which an address would read as `m`.
  const inAddress = withoutInfoSuffix(name) === name ? name : `${name}_`;
  const ref: ManualRef = url ? { via: 'url', manual: url } : { via: 'uri', manual: inAddress };
  return { ref, summary: imported, version: `${name} ${changed}`, imported };
}

function listHosted(hosted: HostedManual): ListedManual {
  // The bare app has no page at a manual's path.
  const via = hosted.folder ? 'path' : 'uri';
  return {
    ref: { via, manual: hosted.name },
    summary: hosted,
    version: hosted.folder + (hosted.manifest ?? hosted.name),
    hosted,
  };
}

/** The hosted and the imported manuals, and which one a name means. */
export class ManualList {
  readonly data: ManualListData;
  readonly catalog: Catalog;
  readonly manuals: ListedManual[];
  /** Set if the site has a single manual, which is then its front page. */
  readonly onlyManual?: ListedManual;
  private readonly homes: WebHomes;
  private readWebAddress?: ReturnType<typeof webAddressReader>;
  private readonly hostedByName = new Map<string, ListedManual>();
  private readonly importedByName = new Map<string, ListedManual>();

  constructor(data: ManualListData) {
    const { catalog } = (this.data = data);
    const hosted = catalog.manuals.map(listHosted);
    const imported = data.imported.map(listImported);
    this.catalog = catalog;
    this.manuals = [...hosted, ...imported];
    const only = onlyManualOf(catalog);
    this.onlyManual = hosted.find((listed) => listed.hosted === only);
    this.homes = new Map(catalog.homes);
    // A manual from a URL is untrusted, so references to its name must not resolve to it.
    const fromFiles = imported.filter(({ ref }) => ref.via !== 'url');
    for (const item of fromFiles) this.importedByName.set(withoutInfoSuffix(item.summary.name), item);
    // From the loosest spelling to the exact one, so that the exact one wins.
    for (const spell of [(name: string) => name.toLowerCase(), (name: string) => name]) {
      for (const item of hosted.toReversed()) this.hostedByName.set(spell(item.hosted!.path), item);
      for (const item of hosted.toReversed()) this.hostedByName.set(spell(item.summary.name), item);
      for (const item of fromFiles) this.importedByName.set(spell(item.ref.manual), item);
    }
  }

  /** If a hosted and an imported manual share a name, a path means the first and an `info:` URI the second. */
  find({ via, manual }: ManualRef): ListedManual | undefined {
    if (via === 'url') return this.manuals.find(({ imported }) => imported?.url === manual);
    const [first, second] =
      via === 'path' ? [this.hostedByName, this.importedByName] : [this.importedByName, this.hostedByName];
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
    const fromDir = this.catalog.dir.map((entry) => ({
      ...entry,
      listed: this.find({ via: 'path', manual: entry.manual }),
    }));
    const listed = new Set(fromDir.map((entry) => entry.listed));
    const made = this.manuals.flatMap((manual) =>
      listed.has(manual) || manual.ref.via === 'url' || manual.hosted?.isCopy ? [] : entriesOf(manual),
    );
    return [...fromDir, ...made];
  }

  /** Looks a name up among the directory's labels: `ls` leads to its node in Coreutils. */
  findLabel(label: string): Address | undefined {
    const entries = this.entries();
    const matches = [
      ...entries.filter((entry) => entry.label === label),
      ...entries.filter((entry) => entry.label.toLowerCase() === label.toLowerCase()),
    ];
    const entry = matches.find(({ listed }) => listed);
    return entry?.listed && { ...entry.listed.ref, node: entry.node };
  }

  /** Resolves a reference to another manual: to this site if it is available, and else to its URL on the web. */
  destinationOf(
    { manual, ...place }: Target & { manual: string },
    from: ManualRef['via'] = 'path',
  ): Address | string {
    if (isDirectoryName(manual)) return DIRECTORY_ADDRESS;
    const found = this.find({ via: from === 'path' ? 'path' : 'uri', manual });
    if (found) return { ...found.ref, ...place };
    return this.webHomeOf(manual, place.node) ?? { via: 'uri', manual, ...place };
  }

  /** Maps the URL of an online manual's page to the node, if that manual is available locally. */
  targetOfUrl(url: string): Target | undefined {
    const names = (): string[] =>
      this.manuals.filter(({ ref }) => ref.via !== 'url').map(({ summary }) => summary.name);
    return (this.readWebAddress ??= webAddressReader(names(), this.homes))(url);
  }

  webHomeOf(manual: string, node: string): string | undefined {
    return webHomeOf(manual, node, this.homes);
  }
}

/** A manual's `dir` entries always link to it, whatever file name they give, since files get renamed. */
function entriesOf(listed: ListedManual): (DirEntry & { listed: ListedManual })[] {
  const { name, title, entries } = listed.summary;
  const made = [
    { section: '', label: name, manual: name, node: TOP, description: title === name ? '' : title },
  ];
  return (entries.length > 0 ? entries : made).map((entry) => ({ ...entry, manual: name, listed }));
}
