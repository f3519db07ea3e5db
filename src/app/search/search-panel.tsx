import { type ReactNode, useEffect, useRef, useState } from 'react';
import { type Search, SEARCH_KINDS, type SearchKind } from '../../address/site-address.ts';
import { RANK } from '../../search/results.ts';
import { type Choice, type ChoiceGroup, useChoices } from '../shared/choices.tsx';
import { Dialog } from '../shared/dialog.tsx';
import { useMatches } from '../shared/matches.tsx';
import { type Typed, useShowPanel } from '../shared/panel.ts';
import { useManualList, useServices } from '../shared/services.ts';
import { useStore } from '../shared/store.ts';
import { useGo, useReplaceAddress, useVisit } from '../shared/visit.ts';
import { addressOfHit, directGroup, resultGroups, TERMS_TITLE } from './search-groups.tsx';
import { type SearchState, useSearch } from './use-search.ts';

const KINDS: Record<SearchKind, { name: string; prompt: string }> = {
  all: { name: 'Everything', prompt: 'Search' },
  nodes: { name: 'Nodes', prompt: 'Go to a node' },
  index: { name: 'Index', prompt: 'Look up in the index' },
  text: { name: 'Text', prompt: 'Search the text' },
  regex: { name: 'Regex', prompt: 'Search by regular expression' },
};
const FIRST_LIMIT = 30;
const LAST_LIMIT = 1000;
/** Browsers limit how often the address may be replaced. */
const NOTE_AFTER_MS = 250;

export function SearchPanel({ initial }: { initial: Search & Typed }): ReactNode {
  const visit = useVisit();
  const { manual } = visit.page;
  const manuals = useManualList();
  const go = useGo();
  const showPanel = useShowPanel();
  const replaceAddress = useReplaceAddress();
  const [, setMatches] = useMatches();
  const [search, setSearch] = useState<Search>({
    query: initial.query,
    kind: initial.kind,
    everywhere: initial.everywhere,
  });
  const [limit, setLimit] = useState(FIRST_LIMIT);
  const { query, kind } = search;
  const everywhere = search.everywhere || !manual;
  const state = useSearch({ query, kind, everywhere, current: manual?.ref, limit });
  const { results, isCurrent, isRunning } = state;

  // A late note would cancel the navigation to the result.
  const isOver = useRef(false);
  useEffect(() => {
    const note = (): void => {
      if (!isOver.current)
        void replaceAddress(visit, { ...visit.address, search: search.query ? search : undefined });
    };
    const timer = setTimeout(note, NOTE_AFTER_MS);
    return () => clearTimeout(timer);
  }, [replaceAddress, visit, search]);
  const forgetSearch = (): Promise<void> => {
    isOver.current = true;
    return replaceAddress(visit, { ...visit.address, search: undefined });
  };

  const change = (changed: Partial<Search>): void => {
    setSearch({ ...search, ...changed });
    setLimit(FIRST_LIMIT);
  };
  const choose = (choice: Choice, group: ChoiceGroup): void => {
    if (group.title === TERMS_TITLE && results) {
      const chosen = group.choices.indexOf(choice);
      const matches = results.terms
        .filter((hit, index) => index <= chosen || ('rank' in hit && hit.rank < RANK.fuzzy))
        .map(addressOfHit);
      setMatches([...matches.slice(chosen + 1), ...matches.slice(0, chosen + 1)]);
    }
    // Back should lead to the page, not to the panel over it.
    showPanel(undefined);
    void forgetSearch().then(() => go(choice.destination));
  };

  const direct = directGroup(search, manual, manuals);
  const groups = [
    ...(direct ? [direct] : []),
    ...(results && query.trim() ? resultGroups(results, search, everywhere) : []),
  ];
  const count = groups.reduce((sum, { choices }) => sum + choices.length, 0);
  const label = `${KINDS[kind].prompt} in ${everywhere ? 'all manuals' : manual.name}`;
  const isPending = !direct && (!isCurrent || (isRunning && count === 0));
  const { field, list } = useChoices({
    label,
    query,
    onQuery: (text) => change({ query: text }),
    groups,
    isPending,
    isEntered: initial.isEntered,
    onChoose: choose,
  });
  const mayHaveMore =
    results &&
    limit < LAST_LIMIT &&
    [results.nodes, results.terms, results.text].some(
      (hits) => hits.length >= limit && (kind !== 'all' || hits === results.text),
    );

  return (
    <Dialog title="Search" className="finder" head={field} onClose={() => void forgetSearch()}>
      <div className="finder-options">
        <div className="segments" role="radiogroup" aria-label="Search in">
          {SEARCH_KINDS.map((each) => (
            <label key={each}>
              <input
                type="radio"
                name="kind"
                checked={kind === each}
                onChange={() => change({ kind: each })}
              />
              {KINDS[each].name}
            </label>
          ))}
        </div>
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
        <Status state={state} count={count} hasQuery={query.trim() !== ''} />
        {isRunning && query.trim() && (everywhere || kind === 'regex') && (
          <button type="button" className="button" onClick={state.stop}>
            Stop
          </button>
        )}
        {!isRunning && mayHaveMore && (
          <button type="button" className="button" onClick={() => setLimit(Math.min(LAST_LIMIT, limit * 5))}>
            Show more
          </button>
        )}
      </div>
    </Dialog>
  );
}

function Status({
  state: { results, isCurrent, isRunning },
  count,
  hasQuery,
}: {
  state: SearchState;
  count: number;
  hasQuery: boolean;
}): ReactNode {
  const download = useStore(useServices().library.progress);
  const { done = 0, total = 0, problems = [] } = (isCurrent && results) || {};
  let text = count === 0 ? 'Nothing was found.' : `${count} ${count === 1 ? 'result' : 'results'}`;
  if (!hasQuery) text = 'Type a name, a phrase or an info: URI.';
  else if (total > 1 && done < total)
    text = `${isRunning ? 'Searched' : 'Stopped after'} ${done} of ${total} manuals`;
  else if (isRunning) text = !results && download ? `Loading ${download.file}…` : 'Searching…';
  else if (problems.length > 0 && count === 0) text = '';
  return (
    <>
      <p role="status">
        {text}{' '}
        {problems.length > 0 && (
          <span className="problem">
            {problems[0]}
            {problems.length > 1 && ` (and ${problems.length - 1} more)`}
          </span>
        )}
      </p>
      {isRunning && total > 1 && <progress aria-label="Manuals searched" value={done} max={total} />}
    </>
  );
}
