import { startTransition, use, useEffect, useState } from 'react';
import type { PageManual } from '../../library/page.ts';
import { useServices } from '../shared/services.ts';
import { TreesContext } from './contents-provider.tsx';
import { ContentsTree } from './contents-tree.ts';

/** Gives the tree once it has loaded, or a way to try again. */
export function useContentsTree({ version, ref: { via, manual } }: PageManual): {
  tree?: ContentsTree;
  retry?: () => void;
} {
  const { library } = useServices();
  const trees = use(TreesContext)!;
  const [tree, setTree] = useState(trees.get(version));
  const [hasFailed, setHasFailed] = useState(false);
  useEffect(() => {
    if (tree || hasFailed) return;
    library
      .ask((service) => service.contents({ via, manual }))
      .then(
        (entries) => {
          trees.set(version, new ContentsTree(entries));
          startTransition(() => setTree(trees.get(version)));
        },
        () => setHasFailed(true),
      );
  }, [library, trees, version, via, manual, tree, hasFailed]);
  return { tree, retry: hasFailed ? () => setHasFailed(false) : undefined };
}
