import { proxy } from 'comlink';
import { useEffect, useState } from 'react';
import { messageOf } from '../../format/errors.ts';
import type { Results, SearchRequest } from '../../library/search.ts';
import { useServices } from '../shared/services.ts';
import { useStore } from '../shared/store.ts';

export interface SearchState {
  /** The latest there are. They may be those of the request before. */
  results?: Results;
  isCurrent: boolean;
  isRunning: boolean;
  /** How much has come of a file that the search waits for. */
  download?: string;
  stop: () => void;
}

/** Runs a search in the worker, and a new one whenever the request changes. */
export function useSearch(request: SearchRequest): SearchState {
  const { library } = useServices();
  const key = JSON.stringify(request);
  const [answer, setAnswer] = useState<{ key: string; results: Results }>();
  const [stopped, setStopped] = useState<string>();
  const isStopped = stopped === key;

  useEffect(() => {
    if (isStopped) return;
    let isWanted = true;
    const report = (results: Results): void => void (isWanted && setAnswer({ key, results }));
    library
      .ask((service) => service.search(JSON.parse(key) as SearchRequest, proxy(report)))
      .catch((error: unknown) => report({ hits: [], done: 0, total: 0, problems: [messageOf(error)] }));
    return () => {
      isWanted = false;
      library.askQuietly((service) => service.stopSearch());
      library.progress.set(undefined);
    };
  }, [library, key, isStopped]);

  const { loaded = 0, total } = useStore(library.progress) ?? {};
  const isAnswered = answer?.key === key;
  return {
    results: isStopped && !isAnswered ? undefined : answer?.results,
    isCurrent: isAnswered || isStopped,
    isRunning: !isStopped && !(isAnswered && answer.results.done === answer.results.total),
    download: total && loaded < total ? `${Math.round((100 * loaded) / total)}%` : undefined,
    stop: () => setStopped(key),
  };
}
