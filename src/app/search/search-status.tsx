import type { ReactNode } from 'react';
import type { SearchState } from './use-search.ts';

/** How the search is going, in words and as a bar. */
export function SearchStatus({ state, count }: { state: SearchState; count: number }): ReactNode {
  const { done = 0, total = 0, problems = [] } = (state.isCurrent && state.results) || {};
  return (
    <>
      <p role="status">
        {wordsFor(state, count)}{' '}
        {problems.length > 0 && (
          <span className="problem">
            {problems[0]}
            {problems.length > 1 && ` (and ${problems.length - 1} more)`}
          </span>
        )}
      </p>
      {state.isRunning && total > 0 && (
        <progress aria-label={total > 1 ? 'Manuals searched' : 'Text searched'} value={done} max={total} />
      )}
    </>
  );
}

function wordsFor({ results, isCurrent, isRunning, download }: SearchState, count: number): string {
  const { done = 0, total = 0, problems = [], correction } = (isCurrent && results) || {};
  if (total > 1 && done < total)
    return `${isRunning ? 'Searched' : 'Stopped after'} ${Math.floor(done)} of ${total} manuals`;
  if (isRunning) return download ? `Loading the text… ${download}` : 'Searching…';
  if (count === 0) return problems.length > 0 ? '' : 'Nothing was found.';
  return `${count} ${count === 1 ? 'result' : 'results'}${correction ? ` for “${correction}”` : ''}`;
}
