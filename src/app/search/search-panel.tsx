import { type ReactNode, useState } from 'react';
import { type Search, SEARCH_KINDS, type SearchKind } from '../../address/site-address.ts';
import { Dialog } from '../shared/dialog.tsx';
import { useNodeInView } from '../shared/node-in-view.tsx';
import { addressOfHit, onwardFrom } from '../shared/onward.ts';
import { useShowPanel } from '../shared/panel.ts';
import { useSearchMemory } from '../shared/search-memory.tsx';
import { Segments } from '../shared/segments.tsx';
import { useManualList } from '../shared/services.ts';
import { useGo, useVisit } from '../shared/visit.ts';
import { type Choice, useChoices } from './choices.tsx';
import { choiceOfHit, directChoice } from './search-choices.tsx';
import { SearchStatus } from './search-status.tsx';
import { useSearchInAddress } from './use-search-in-address.ts';
import { useSearch } from './use-search.ts';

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
const FIRST_LIMIT = 30;
const LAST_LIMIT = 1000;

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
  const [limit, setLimit] = useState(FIRST_LIMIT);
  const [from] = useState(() => node && onwardFrom(node, address));
  const { query, kind } = search;
  const hasQuery = query.trim() !== '';
  const isOnward = kind === 'text' || kind === 'regex';
  const everywhere = search.everywhere || !manual;
  const state = useSearch({ query, kind, everywhere, current: manual?.ref, from, limit });
  const { isCurrent, isRunning } = state;
  const leaveInAddress = useSearchInAddress(search);

  const hits = (hasQuery && state.results?.hits) || [];
  const direct = directChoice(search, manual, manuals);
  const hitChoices = hits.map((hit) => choiceOfHit(hit, query, everywhere));
  const choices = direct ? [direct, ...hitChoices] : hitChoices;

  const change = (changed: Partial<Search>): void => {
    setSearch({ ...search, ...changed });
    setLimit(FIRST_LIMIT);
  };
  const close = (staysInAddress: boolean): Promise<void> => {
    remember({ queries: { ...memory.queries, [initial.kind]: query, [kind]: query } });
    showPanel(undefined);
    return leaveInAddress(staysInAddress);
  };
  const choose = (choice: Choice): void => {
    const shown = hitChoices.indexOf(choice);
    if (shown >= 0 && kind === 'index') remember({ index: { matches: hits.map(addressOfHit), shown } });
    if (shown >= 0 && isOnward) remember({ onward: search });
    // Back returns to the results. Info's prompts are only a way to get somewhere, so there it returns to the page.
    void close(shown >= 0 && (initial.kind === 'all' || initial.isInAddress === true)).then(() =>
      go(choice.destination),
    );
  };
  const { field, list } = useChoices({
    label: `${KINDS[kind].prompt} in ${everywhere ? 'all manuals' : manual.name}`,
    query,
    onQuery: (text) => change({ query: text }),
    choices,
    isPending: !direct && (!isCurrent || (isRunning && hits.length === 0)),
    mayImprove:
      !direct &&
      isRunning &&
      !isOnward &&
      !(everywhere && hits[0]?.label === query.trim()) &&
      hits[0]?.at !== query.trim(),
    isRemembered: !initial.query,
    onChoose: choose,
  });
  const button = (text: string, onClick: () => void): ReactNode => (
    <button type="button" className="button" onClick={onClick}>
      {text}
    </button>
  );
  const isAnswered = hasQuery && !isRunning;

  return (
    <Dialog title="Search" className="finder" head={field} onClose={() => void close(false)}>
      <div className="finder-options">
        <Segments
          label="Search in"
          options={SEARCH_KINDS.map((each) => [each, KINDS[each].name])}
          value={kind}
          onChange={(each) => change({ kind: each })}
        />
        <label>
          <input
            type="checkbox"
            checked={everywhere}
            disabled={!manual}
            onChange={({ target }) => change({ everywhere: target.checked })}
          />{' '}
          All manuals
        </label>
      </div>
      {list}
      <div className="finder-status" data-answered={isCurrent}>
        {hasQuery ? (
          <SearchStatus state={state} count={choices.length} />
        ) : (
          <p role="status">{KINDS[kind].hint}</p>
        )}
        {isRunning && hasQuery && (everywhere || kind === 'regex') && button('Stop', state.stop)}
        {isAnswered &&
          hits.length >= limit &&
          limit < LAST_LIMIT &&
          button('Show more', () => setLimit(Math.min(LAST_LIMIT, limit * 5)))}
        {isAnswered &&
          choices.length === 0 &&
          !everywhere &&
          manuals.manuals.length > 1 &&
          button('Search all manuals', () => change({ everywhere: true }))}
      </div>
    </Dialog>
  );
}
