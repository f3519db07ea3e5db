import { TOP } from '../address/info-uri.ts';
import type { DirEntry } from '../format/dir.ts';
import type { ListedManual, ManualList } from './manual-list.ts';

export type ListedEntry = DirEntry & { listed?: ListedManual };

export interface Directory {
  /** One entry for each hosted manual, by name. */
  manuals: ListedEntry[];
  sections: { title: string; entries: ListedEntry[] }[];
  /** Entries whose manual is not installed. */
  absent: ListedEntry[];
}

/** The site's manuals, and its entries merged by section. Imported manuals are listed elsewhere. */
export function directoryOf(list: ManualList): Directory {
  const entries = distinct(
    list.entries().filter(({ listed }) => !listed?.imported),
    ({ section, label, manual, node, listed }) => [
      listed && section.toLowerCase(),
      label.toLowerCase(),
      listed?.ref.manual ?? manual,
      node,
    ],
  );
  const sections = new Map<string, Directory['sections'][number]>();
  for (const entry of entries.filter(({ listed, section }) => listed && section)) {
    const key = entry.section.toLowerCase();
    if (!sections.get(key)?.entries.push(entry))
      sections.set(key, { title: entry.section, entries: [entry] });
  }
  const manuals = list.manuals.filter(({ hosted }) => hosted && !hosted.isCopy).map(entryOfManual);
  return {
    manuals: manuals.sort((a, b) => a.label.localeCompare(b.label, 'en', { numeric: true })),
    sections: [...sections.values()],
    absent: entries.filter(({ listed }) => !listed),
  };
}

export function entryOfManual(listed: ListedManual): ListedEntry {
  const { name, title } = listed.summary;
  return {
    section: '',
    label: name,
    manual: name,
    node: TOP,
    description: repeats(title, name) ? '' : title,
    listed,
  };
}

/** Whether a title says no more than the name, as “GNU Wget” or “The grep Manual” does. */
function repeats(title: string, name: string): boolean {
  const essence = (text: string): string =>
    text.toLowerCase().replace(/\b(the|gnu|manual)\b|[^\p{L}\p{N}]/gu, '');
  return essence(title) === essence(name);
}

/** The entries that hold every word, with those whose label is or starts with the filter first. */
export function filterEntries(entries: ListedEntry[], filter: string): ListedEntry[] {
  const wanted = filter.trim();
  const lower = wanted.toLowerCase();
  const rankOf = ({ label, manual, description, section, listed }: ListedEntry): number => {
    const name = label.toLowerCase();
    const holdsAll = (text: string): boolean =>
      lower.split(' ').every((word) => text.toLowerCase().includes(word));
    const tests = [
      label === wanted,
      name === lower,
      name.startsWith(lower),
      holdsAll(label),
      holdsAll(`${label} ${description}`),
      holdsAll(`${label} ${description} ${manual} ${section}`),
    ];
    const rank = tests.indexOf(true);
    return rank < 0 || listed ? rank : rank + tests.length;
  };
  const ranked = entries.map((entry) => ({ entry, rank: rankOf(entry) })).filter(({ rank }) => rank >= 0);
  const sorted = ranked.sort((a, b) => a.rank - b.rank).map(({ entry }) => entry);
  return distinct(sorted, ({ label, manual, node, listed }) => [
    listed?.ref ?? manual,
    node,
    node !== TOP && label,
  ]);
}

function distinct(entries: ListedEntry[], identityOf: (entry: ListedEntry) => unknown[]): ListedEntry[] {
  const seen = new Set<string>();
  return entries.filter((entry) => seen.size < seen.add(JSON.stringify(identityOf(entry))).size);
}
