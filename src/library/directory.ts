import type { DirEntry } from '../format/dir.ts';
import type { ManualList, ListedManual } from './manual-list.ts';

export type ListedEntry = DirEntry & { listed?: ListedManual };

export interface Directory {
  sections: { title: string; entries: ListedEntry[] }[];
  /** Entries whose manual is not here. */
  absent: ListedEntry[];
}

/** Merges the site's entries by section and drops duplicates. Imported manuals are listed elsewhere. */
export function directoryOf(list: ManualList): Directory {
  const sections = new Map<string, Directory['sections'][number]>();
  const absent: ListedEntry[] = [];
  const seen = new Set<string>();
  for (const entry of list.entries()) {
    const { section, label, manual, node, listed } = entry;
    const key = section.toLowerCase();
    const identity = JSON.stringify([
      listed ? key : '',
      label.toLowerCase(),
      listed?.ref.manual ?? manual,
      node,
    ]);
    if (seen.has(identity) || listed?.imported) continue;
    seen.add(identity);
    if (!listed) absent.push(entry);
    else if (sections.has(key)) sections.get(key)!.entries.push(entry);
    else sections.set(key, { title: section, entries: [entry] });
  }
  const untitled = sections.get('');
  sections.delete('');
  const last = untitled ? [{ ...untitled, title: sections.size > 0 ? 'Other manuals' : 'Manuals' }] : [];
  return { sections: [...sections.values(), ...last], absent };
}

export function filterDirectory({ sections, absent }: Directory, filter: string): Directory {
  const keep = (entry: ListedEntry): boolean =>
    matchesFilter(filter, entry.label, entry.manual, entry.description, entry.section);
  return {
    sections: sections
      .map(({ title, entries }) => ({ title, entries: entries.filter(keep) }))
      .filter(({ entries }) => entries.length > 0),
    absent: absent.filter(keep),
  };
}

export function matchesFilter(filter: string, ...fields: string[]): boolean {
  const text = fields.join(' ').toLowerCase();
  return filter
    .toLowerCase()
    .split(' ')
    .every((word) => text.includes(word));
}
