import type { ReactNode } from 'react';
import type { Directory, ListedEntry } from '../library/directory.ts';
import { type Destination, linkAttributes } from './options.ts';

type LinkTo = (entry: ListedEntry) => Destination;

/** `children` end the line that says what the page is. */
export function DirectoryHead({ title, children }: { title?: string; children?: ReactNode }): ReactNode {
  return (
    <>
      <h1>{title ?? 'Manuals'}</h1>
      <p className="description lead">Read and search Info manuals. {children}</p>
    </>
  );
}

/** The manuals come first. The sections may list hundreds of commands, so they are collapsed. */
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
      {[...sections, { title: 'Listed, but not installed', entries: absent }].map(
        ({ title, entries }, index) =>
          entries.length > 0 && (
            <details key={index} className="section">
              <summary>
                {title} <span className="description">{entries.length}</span>
              </summary>
              <EntryList entries={entries} linkTo={linkTo} />
            </details>
          ),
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
