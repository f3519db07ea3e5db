import type { ReactNode } from 'react';
import type { Directory, ListedEntry } from '../library/directory.ts';
import { type Destination, linkAttributes } from './options.ts';

type LinkTo = (entry: ListedEntry) => Destination;

/** The manuals come first, since the sections may list hundreds of commands. */
export function DirectoryListing({ directory, linkTo }: { directory: Directory; linkTo: LinkTo }): ReactNode {
  const { manuals, sections, absent } = directory;
  return (
    <>
      {manuals.length > 0 && (
        <ul className="manual-grid" aria-label="Manuals">
          {manuals.map((entry) => (
            <li key={entry.label}>
              <a {...linkAttributes(linkTo(entry))}>{entry.label}</a>{' '}
              <span className="description">{entry.description}</span>
            </li>
          ))}
        </ul>
      )}
      {sections.map(({ title, entries }, index) => (
        <section key={index} className="listing">
          <h2>{title}</h2>
          <EntryList entries={entries} linkTo={linkTo} />
        </section>
      ))}
      {absent.length > 0 && (
        <section className="listing">
          <h2>Listed, but not installed</h2>
          <EntryList entries={absent} linkTo={linkTo} />
        </section>
      )}
    </>
  );
}

export function EntryList({ entries, linkTo }: { entries: ListedEntry[]; linkTo: LinkTo }): ReactNode {
  return (
    <ul className="entries">
      {entries.map((entry, index) => (
        <li key={index} className={entry.listed ? undefined : 'absent'}>
          <a {...linkAttributes(linkTo(entry))}>{entry.label}</a>{' '}
          <span className="description">{entry.description}</span>
        </li>
      ))}
    </ul>
  );
}
