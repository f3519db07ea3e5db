import { proxy } from 'comlink';
import { useEffect, useState } from 'react';
import { messageOf } from '../../format/errors.ts';
import type { ManualHit, Results, SearchRequest } from '../../library/search.ts';
import { useManualList, useServices } from './services.ts';
import { useStore } from './store.ts';

export interface SearchState {
  /** The latest results, which may still be those of the previous request. */
  results?: Results;
  isCurrent: boolean;
  isRunning: boolean;
  /** From 0 to 1, while the search waits for text or for an index. */
  progress?: number;
  stop: () => void;
}

/** Runs a search in the worker, and a new one whenever the request or a manual changes. */
export function useSearch(request: SearchRequest | undefined): SearchState {
  const { library } = useServices();
  const list = useManualList();
  const key = request ? JSON.stringify(request) : '';
  const [answer, setAnswer] = useState<{ key: string; results: Results }>();
  const [stopped, setStopped] = useState<string>();
  const isStopped = !key || stopped === key;

  useEffect(() => {
    if (isStopped) return;
    let isWanted = true;
    const report = (results: Results): void =>
      void (
        isWanted && setAnswer((earlier) => ({ key, results: withExcerptsOf(earlier?.results, results) }))
      );
    library
      .ask((service) => service.search(JSON.parse(key) as SearchRequest, proxy(report)))
      .catch((error: unknown) =>
        report({ hits: [], progress: 1, isComplete: true, problems: [messageOf(error)] }),
      );
    return () => {
      isWanted = false;
      library.askQuietly((service) => service.stopSearch());
      library.progress.set(undefined);
    };
  }, [library, list, key, isStopped]);

  const { loaded = 0, total } = useStore(library.progress) ?? {};
  const isAnswered = answer?.key === key;
  return {
    results: isStopped && !isAnswered ? undefined : answer?.results,
    isCurrent: isAnswered || isStopped,
    isRunning: !isStopped && !(isAnswered && answer.results.isComplete),
    progress: [isAnswered ? answer.results.progress : 0, total ? loaded / total : 0].find(
      (share) => share > 0 && share < 1,
    ),
    stop: () => setStopped(key),
  };
}

/** A hit that stays in the list keeps its excerpt until the new one has come, so that typing does not flicker. */
function withExcerptsOf(earlier: Results | undefined, results: Results): Results {
  if (!earlier || results.isComplete) return results;
  const keyOf = ({ manual, node, label }: ManualHit): string => JSON.stringify([manual, node, label]);
  const excerpts = new Map(earlier.hits.map((hit) => [keyOf(hit), hit.excerpt]));
  const hits = results.hits.map((hit) =>
    hit.excerpt.length > 0 ? hit : { ...hit, excerpt: excerpts.get(keyOf(hit)) ?? [] },
  );
  return { ...results, hits };
}
