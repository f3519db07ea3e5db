import type { ReactNode } from 'react';
import type { Directory, ListedEntry } from '../library/directory.ts';
import { type Destination, linkAttributes } from './options.ts';

interface Props {
  directory: Directory;
  linkTo: (entry: ListedEntry) => Destination;
}

export function DirectoryListing({ directory: { sections, absent }, linkTo }: Props): ReactNode {
  const list = (entries: ListedEntry[]): ReactNode => (
    <ul className="entries">
      {entries.map((entry, index) => (
        <li key={index}>
          <a {...linkAttributes(linkTo(entry))}>{entry.label}</a>{' '}
          <span className="description">{entry.description}</span>
        </li>
      ))}
    </ul>
  );
  return (
    <>
      {sections.map(({ title, entries }, index) => (
        <section key={index} className="listing">
          <h2>{title}</h2>
          {list(entries)}
        </section>
      ))}
      {absent.length > 0 && (
        <section className="listing absent">
          <h2>Listed, but not installed</h2>
          {list(absent)}
        </section>
      )}
    </>
  );
}
