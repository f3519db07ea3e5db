import { useEffect, useState } from 'react';
import { messageOf } from '../../format/errors.ts';
import type { Results, SearchRequest } from '../../library/search.ts';
import { ask, askQuietly, progressStore, resultsStore } from '../worker/client.ts';

export interface SearchState {
  /** The latest there are. They may be those of the request before. */
  results?: Results;
  isCurrent: boolean;
  isRunning: boolean;
  stop: () => void;
}

let lastId = 0;

function stopSearching(): void {
  const id = ++lastId;
  askQuietly((library) => library.search(id));
  progressStore.set(undefined);
}

/** Runs a search in the worker, and a new one whenever the request changes. */
export function useSearch(request: SearchRequest): SearchState {
  const key = JSON.stringify(request);
  const [state, setState] = useState<{ key?: string; results?: Results; isDone?: boolean }>({});

  useEffect(() => {
    const id = ++lastId;
    const unsubscribe = resultsStore.subscribe(() => {
      const { search, results } = resultsStore.get()!;
      if (search === lastId) setState({ key, results, isDone: results.done === results.total });
    });
    ask((library) => library.search(id, JSON.parse(key) as SearchRequest)).catch((error: unknown) => {
      if (id === lastId)
        setState({
          key,
          results: { nodes: [], terms: [], text: [], done: 0, total: 0, problems: [messageOf(error)] },
          isDone: true,
        });
    });
    return unsubscribe;
  }, [key]);
  useEffect(() => stopSearching, []);

  const isCurrent = state.key === key;
  return {
    results: state.results,
    isCurrent,
    isRunning: !isCurrent || !state.isDone,
    stop() {
      stopSearching();
      setState({ key, results: isCurrent ? state.results : undefined, isDone: true });
    },
  };
}
