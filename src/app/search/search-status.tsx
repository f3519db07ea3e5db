import type { ReactNode } from 'react';
import type { HostedManual } from '../../library/hosted/catalog.ts';
import type { SearchState } from '../shared/use-search.ts';

interface Props {
  state: SearchState;
  /** Shown while the query is empty. */
  hint?: string;
  /** The list shows nothing. */
  isEmpty: boolean;
  /** The manuals whose whole text the search may fetch. */
  fetched: HostedManual[];
}

/** The search's status text and progress bar. */
export function SearchStatus({ state, hint, isEmpty, fetched }: Props): ReactNode {
  const { problems = [], progress } = (state.isCurrent && state.results) || {};
  const isReading = hint !== undefined || (state.isRunning && progress !== 1);
  return (
    <>
      <p role="status">
        {hint ?? wordsFor(state, isEmpty)} {isReading && fetched.length > 0 && warningFor(fetched)}
        {problems.length > 0 && (
          <span className="problem">
            {problems[0]}
            {problems.length > 1 && ` (and ${problems.length - 1} more)`}
          </span>
        )}
      </p>
      {state.isRunning && state.progress !== undefined && (
        <progress aria-label="Text read" value={state.progress} />
      )}
    </>
  );
}

function warningFor(fetched: HostedManual[]): string {
  const bytes = fetched.reduce((sum, { textBytes = 0 }) => sum + textBytes, 0);
  const size = bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
  return `This fetches the text as it goes${bytes > 0 ? `, up to about ${size}` : ''}.`;
}

function wordsFor({ results, isCurrent, isRunning }: SearchState, isEmpty: boolean): string {
  const { hits = [], total, progress = 0, problems = [], correction, skipped } = (isCurrent && results) || {};
  if (progress < 1) return isRunning ? 'Searching…' : 'Stopped.';
  if (hits.length === 0) return problems.length > 0 || !isEmpty ? '' : 'Nothing was found.';
  const count = total === undefined ? `More than ${hits.length}` : total.toLocaleString('en');
  return [
    `${count} ${total === 1 ? 'result' : 'results'}`,
    correction && `for “${correction}”`,
    skipped ? 'in the likeliest manuals' : '',
  ]
    .filter(Boolean)
    .join(' ');
}
