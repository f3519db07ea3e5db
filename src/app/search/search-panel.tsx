import { type ReactNode, useState } from 'react';
import type { Search, SearchKind } from '../../address/site-address.ts';
import { Dialog } from '../shared/dialog.tsx';
import { useNodeInView } from '../shared/node-in-view.tsx';
import { onwardFrom } from '../shared/onward.ts';
import { useShowPanel } from '../shared/panel.ts';
import { useSearchMemory } from '../shared/search-memory.tsx';
import { Segments } from '../shared/segments.tsx';
import { useManualList } from '../shared/services.ts';
import { useSearch } from '../shared/use-search.ts';
import { useGo, useVisit } from '../shared/visit.ts';
import { type Choice, useChoices } from './choices.tsx';
import { choiceOfHit, directChoice, manualChoices } from './search-choices.tsx';
import { SearchStatus } from './search-status.tsx';
import { useSearchInAddress } from './use-search-in-address.ts';

const KINDS: Record<SearchKind, { name: string; prompt: string; hint: string }> = {
  all: { name: 'Everything', prompt: 'Search', hint: 'Type a name, some words, a “phrase” or an info: URI.' },
  nodes: { name: 'Nodes', prompt: 'Go to a node', hint: 'Type a name or a title. Tab completes it.' },
  index: {
    name: 'Index',
    prompt: 'Look up in the index',
    hint: 'Afterwards, the comma key goes to the next match.',
  },
  text: {
    name: 'Text',
    prompt: 'Search onward for text',
    hint: 'Afterwards, } goes to the next match and { to the one before.',
  },
  regex: {
    name: 'Regex',
    prompt: 'Search by regular expression',
    hint: 'Type a JavaScript regular expression.',
  },
};
/** A regular expression is a way to search the text, and has no tab of its own. */
const TABS: SearchKind[] = ['all', 'nodes', 'index', 'text'];
/** Hits are loaded this many at a time, since each excerpt costs a download. */
const PAGE = 12;
const LAST_LIMIT = 1000;
const IN_OTHER_MANUAL = /^\(([^\s()]+)\)\s*(.*)$/;

export function SearchPanel({ initial }: { initial: Search & { isInAddress?: boolean } }): ReactNode {
  const { page, address } = useVisit();
  const { manual } = page;
  const node = useNodeInView();
  const manuals = useManualList();
  const go = useGo();
  const showPanel = useShowPanel();
  const [memory, remember] = useSearchMemory();
  const [search, setSearch] = useState<Search>({
    query: initial.query || (memory.queries[initial.kind] ?? ''),
    kind: initial.kind,
    everywhere: initial.everywhere,
  });
  const [limit, setLimit] = useState(PAGE);
  const [isThorough, setIsThorough] = useState(false);
  const [from] = useState(() => node && onwardFrom(node, address));
  const { query, kind } = search;
  const hasQuery = query.trim() !== '';
  const isOnward = kind === 'text' || kind === 'regex';
  const everywhere = search.everywhere || !manual;
  // `(gawk)Reg` searches the nodes of that manual.
  const [, otherName, rest] = (kind === 'nodes' && IN_OTHER_MANUAL.exec(query)) || [];
  const other = otherName ? manuals.find({ via: 'uri', manual: otherName }) : undefined;
  const request = other
    ? { query: rest, kind, everywhere: false, current: other.ref, limit }
    : { query, kind, everywhere, current: manual?.ref, from, limit, isThorough };
  const state = useSearch(request);
  const { isCurrent, isRunning, results } = state;
  const leaveInAddress = useSearchInAddress(search);

  const hits = (hasQuery && results?.hits) || [];
  const isRanked = isCurrent && (!isRunning || results?.progress === 1);
  const hitChoices = hits
    .map((hit) =>
      choiceOfHit(hit, { query: request.query, showsManual: everywhere || !!other, isEarly: isRunning }),
    )
    .map((choice, at) => (other ? { ...choice, name: `(${otherName})${hits[at].node}` } : choice));
  const direct = directChoice(search, manual, manuals);
  const leading = direct ? [direct] : manualChoices(search, manuals);
  const choices = [...leading, ...hitChoices];
  const hasMore = hits.length >= limit && hits.length !== results?.total && limit < LAST_LIMIT;
  const showMore = (): void => void (isRanked && setLimit(Math.min(LAST_LIMIT, 2 * limit)));

  const change = (changed: Partial<Search>): void => {
    setSearch({ ...search, ...changed });
    setLimit(PAGE);
    setIsThorough(false);
  };
  const close = (staysInAddress: boolean): Promise<void> => {
    remember({ queries: { ...memory.queries, [initial.kind]: query, [kind]: query } });
    showPanel(undefined);
    return leaveInAddress(staysInAddress);
  };
  const choose = (choice: Choice): void => {
    const shown = hitChoices.indexOf(choice);
    if (shown >= 0 && kind === 'index')
      remember({ index: { request, total: results?.total ?? hits.length, shown } });
    if (shown >= 0 && isOnward) remember({ onward: search });
    // Back returns to the results, except after Info's prompts, where it returns to the page.
    void close(shown >= 0 && (initial.kind === 'all' || initial.isInAddress === true)).then(() =>
      go(choice.destination),
    );
  };
  const { field, list } = useChoices({
    label: `${KINDS[kind].prompt} in ${everywhere ? 'all manuals' : manual.name}`,
    query,
    onQuery: (text) => change({ query: text }),
    choices,
    isPending: leading.length === 0 && (!isCurrent || (!isRanked && hits.length === 0)),
    mayImprove: leading.length === 0 && !isRanked && !isOnward && hits[0]?.label !== query.trim(),
    onNearEnd: hasMore ? showMore : undefined,
    isRemembered: !initial.query,
    onChoose: choose,
  });
  const button = (text: string, onClick: () => void): ReactNode => (
    <button type="button" className="button" onClick={onClick}>
      {text}
    </button>
  );
  const checkbox = (
    text: string,
    checked: boolean,
    onChange: (checked: boolean) => void,
    disabled?: boolean,
  ): ReactNode => (
    <label>
      <input
        type="checkbox"
        checked={checked}
        disabled={disabled}
        onChange={({ target }) => onChange(target.checked)}
      />{' '}
      {text}
    </label>
  );
  const isAnswered = hasQuery && isRanked;
  const searched = everywhere ? manuals.manuals : [manuals.find(manual.ref)];
  const fetched = isOnward ? searched.flatMap((each) => each?.hosted ?? []) : [];

  return (
    <Dialog title="Search" className="finder" head={field} onClose={() => void close(false)}>
      <div className="finder-options">
        <Segments
          label="Search in"
          options={TABS.map((each) => [each, KINDS[each].name])}
          value={isOnward ? 'text' : kind}
          onChange={(each) => change({ kind: each })}
        />
        {isOnward &&
          checkbox(KINDS.regex.name, kind === 'regex', (isOn) => change({ kind: isOn ? 'regex' : 'text' }))}
        {checkbox('All manuals', everywhere, (isOn) => change({ everywhere: isOn }), !manual)}
      </div>
      {list}
      <div
        className="finder-status"
        data-complete={hasQuery && !isRunning}
        data-answered={isCurrent && (isRanked || hits.length > 0)}
      >
        <SearchStatus
          state={state}
          hint={hasQuery ? undefined : KINDS[kind].hint}
          isEmpty={choices.length === 0}
          fetched={fetched}
        />
        {hasQuery && !isRanked && (isOnward || state.progress !== undefined) && button('Stop', state.stop)}
        {isAnswered &&
          !!results?.skipped &&
          button(`Search ${results.skipped} more`, () => setIsThorough(true))}
        {isAnswered && hasMore && !results?.skipped && button('Show more', showMore)}
        {isAnswered &&
          choices.length === 0 &&
          !everywhere &&
          manuals.manuals.length > 1 &&
          button('Search all manuals', () => change({ everywhere: true }))}
      </div>
    </Dialog>
  );
}
