import { type ReactNode, useState } from 'react';
import { TOP } from '../../address/info-uri.ts';
import { DIRECTORY_ADDRESS, manualKey } from '../../address/site-address.ts';
import { directoryOf, entryOfManual, filterEntries, type ListedEntry } from '../../library/directory.ts';
import { Dialog } from '../shared/dialog.tsx';
import { useShowPanel } from '../shared/panel.ts';
import { useManualList, useServices } from '../shared/services.ts';
import { useGo, useVisit } from '../shared/visit.ts';
import { type Choice, highlighted, useChoices } from './choices.tsx';
import { Row } from './search-choices.tsx';

/** Lists the other manuals, most recently read first. Each opens where the reader left it. */
export function ManualPicker(): ReactNode {
  const { resume } = useServices().storage.reading.get();
  const current = useVisit().page.manual?.ref;
  const list = useManualList();
  const go = useGo();
  const showPanel = useShowPanel();
  const [query, setQuery] = useState('');

  const keyOf = ({ listed }: ListedEntry): string => manualKey(listed!.ref);
  const recency = (entry: ListedEntry): number =>
    resume.findIndex((place) => manualKey(place) === keyOf(entry));
  const others = [
    ...list.manuals.filter(({ imported }) => imported).map(entryOfManual),
    ...directoryOf(list).manuals,
  ].filter((entry) => keyOf(entry) !== (current && manualKey(current)));
  const read = others.filter((entry) => recency(entry) >= 0).sort((a, b) => recency(a) - recency(b));
  const entries = query.trim() ? filterEntries(others, query) : [...new Set([...read, ...others])];
  const choices = entries.map((entry): Choice => {
    const { node = TOP, line, title } = resume[recency(entry)] ?? {};
    return {
      destination: { ...entry.listed!.ref, node, line },
      name: entry.label,
      content: (
        <Row
          label={highlighted(entry.label, query)}
          where={title ? `Continue at ${title}` : entry.description}
        />
      ),
    };
  });
  const { field, list: rows } = useChoices({
    label: 'Go to another manual',
    query,
    onQuery: setQuery,
    choices: [...choices, { destination: DIRECTORY_ADDRESS, content: <Row label="All manuals…" /> }],
    onChoose: ({ destination }) => {
      showPanel(undefined);
      go(destination, { leavesView: true });
    },
  });
  return (
    <Dialog title="Manuals" className="finder" head={field}>
      {rows}
    </Dialog>
  );
}
