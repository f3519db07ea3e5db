import { keepPreviousData, useQuery } from '@tanstack/react-query';
import {
  type CSSProperties,
  memo,
  type ReactNode,
  useCallback,
  useDeferredValue,
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import type { PageManual } from '../../library/page.ts';
import { NumberedTitle } from '../../render/frame.tsx';
import { Icon } from '../shared/icon.tsx';
import { useNodeInView } from '../shared/node-in-view.tsx';
import { useServices } from '../shared/services.ts';
import { staticPageOf } from '../shared/static-page.ts';
import { useAfterPaint } from '../shared/use-after-paint.ts';
import { type Branch, ContentsTree } from './contents-tree.ts';

/** In a longer list the browser lays out only the rows that show. */
const MANY = 200;
const ROW_REM = 1.9;

/** The manual's tree. Only open branches are rendered. */
export function Contents({ manual, className }: { manual: PageManual; className: string }): ReactNode {
  const { site, library } = useServices();
  const inView = useNodeInView();
  const { via, manual: name } = manual.ref;
  // The tree also holds the expanded branches, so it stays cached until the manual changes.
  const { data, isError, refetch } = useQuery({
    queryKey: ['contents', manual.version],
    queryFn: async () => new ContentsTree(await library.ask((service) => service.contents(manual.ref))),
    enabled: useAfterPaint(true, false),
    gcTime: Infinity,
    placeholderData: keepPreviousData,
  });
  // Deferred, so that rendering hundreds of rows does not delay the node.
  const tree = useDeferredValue(data);
  const current = useAfterPaint(inView?.node);
  const path = useMemo(() => (current === undefined ? undefined : tree?.pathTo(current)), [tree, current]);
  const hrefOf = useCallback(
    (node: string) => site.hrefOf({ via, manual: name, node, holder: node }),
    [site, via, name],
  );

  // The pre-rendered rows are reused until the tree has loaded. The swap keeps the current row where it is.
  const [staticRows] = useState(() => inView && staticPageOf(inView)?.querySelector('.sidebar > ul'));
  const rowTop = useRef<number>(undefined);
  const adoptRows = useCallback(
    (holder: HTMLDivElement) => {
      const { scrollTop } = staticRows!.parentElement!;
      holder.append(staticRows!);
      holder.parentElement!.scrollTop = scrollTop;
      return () => void (rowTop.current = currentRowIn(holder)?.top);
    },
    [staticRows],
  );
  const nav = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const top = currentRowIn(nav.current!)?.top;
    if (top !== undefined && rowTop.current !== undefined) nav.current!.scrollTop += top - rowTop.current;
    else tree?.restoreScrolling(nav.current!);
  }, [tree]);
  useEffect(() => {
    if (path && rowTop.current === undefined) revealCurrent(nav.current!);
    rowTop.current = undefined;
  }, [path]);

  return (
    <nav
      ref={nav}
      className={`contents ${className}`}
      aria-label="Contents"
      aria-busy={!tree && !isError && !staticRows}
      lang={manual.language}
      onScroll={({ currentTarget }) => tree?.noteScrolling(currentTarget)}
    >
      {tree && <List branches={tree.roots} tree={tree} hrefOf={hrefOf} path={path} />}
      {!tree && staticRows && <div ref={adoptRows} />}
      {isError && (
        <button type="button" className="button" onClick={() => void refetch()}>
          Load the contents
        </button>
      )}
    </nav>
  );
}

function currentRowIn(list: Element): DOMRect | undefined {
  return list.querySelector('[aria-current]')?.getBoundingClientRect();
}

function revealCurrent(nav: HTMLElement): void {
  const link = currentRowIn(nav);
  const { top, bottom, height } = nav.getBoundingClientRect();
  if (link && (link.top < top || link.bottom > bottom)) nav.scrollTop += link.top - top - height / 3;
}

interface Props {
  tree: ContentsTree;
  hrefOf: (node: string) => string;
  /** The path from the root to the current node. Only branches on it get this prop, so the others do not re-render. */
  path?: string[];
}

const List = memo(function List({ branches, path, ...shared }: Props & { branches: Branch[] }): ReactNode {
  const className = branches.length > MANY ? 'many' : path ? undefined : 'aside';
  return (
    <ul className={className} style={{ '--height': `${branches.length * ROW_REM}rem` } as CSSProperties}>
      {branches.map((branch, index) => (
        <Item key={index} branch={branch} path={path?.includes(branch.node) ? path : undefined} {...shared} />
      ))}
    </ul>
  );
});

const Item = memo(function Item({ branch, tree, hrefOf, path }: Props & { branch: Branch }): ReactNode {
  const { node, title, children } = branch;
  const { openBranches, keptBranches } = tree;
  const arrival = { isOpen: keptBranches.has(branch) || !!path, path };
  const [state, setState] = useState(arrival);
  if (path !== state.path) setState(arrival);
  const { isOpen } = state;
  useEffect(() => {
    if (!isOpen) return;
    openBranches.add(branch);
    return () => void openBranches.delete(branch);
  }, [openBranches, branch, isOpen]);
  const toggle = (): void => {
    if (isOpen) keptBranches.delete(branch);
    else keptBranches.add(branch);
    setState({ isOpen: !isOpen, path });
  };
  return (
    <li>
      <a
        href={hrefOf(node)}
        aria-current={node === path?.at(-1) ? 'page' : undefined}
        onClick={() => tree.keepOpenBranches()}
      >
        <NumberedTitle title={title} />
      </a>
      {children.length > 0 && (
        <>
          <button type="button" aria-expanded={isOpen} aria-label={`Sections of ${title}`} onClick={toggle}>
            <Icon name="chevron" />
          </button>
          {isOpen && <List branches={children} tree={tree} hrefOf={hrefOf} path={path} />}
        </>
      )}
    </li>
  );
});
