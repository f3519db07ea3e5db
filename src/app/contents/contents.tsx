import {
  type CSSProperties,
  memo,
  type ReactNode,
  useCallback,
  useEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import type { PageManual } from '../../library/page.ts';
import { NumberedTitle } from '../../render/frame.tsx';
import { Icon } from '../shared/icon.tsx';
import { useNodeInView } from '../shared/node-in-view.tsx';
import { useServices } from '../shared/services.ts';
import { useAfterPaint } from '../shared/use-after-paint.ts';
import type { Branch, ContentsTree } from './contents-tree.ts';
import { useContentsTree } from './use-contents-tree.ts';

/** In a longer list the browser lays out only the rows that show. */
const MANY = 200;
const ROW_REM = 1.9;

/** The manual's tree. Only open branches are rendered. */
export function Contents({ manual, className }: { manual: PageManual; className: string }): ReactNode {
  const { site } = useServices();
  const inView = useNodeInView();
  const { tree, retry } = useContentsTree(manual);
  const current = useAfterPaint(inView?.node);
  const path = useMemo(() => (current === undefined ? undefined : tree?.pathTo(current)), [tree, current]);
  const { via, manual: name } = manual.ref;
  const hrefOf = useCallback((node: string) => site.hrefOf({ via, manual: name, node }), [site, via, name]);
  const nav = useRef<HTMLElement>(null);
  useEffect(() => tree?.restoreScrolling(nav.current!), [tree]);
  useEffect(() => revealCurrent(nav.current!), [path]);

  return (
    <nav
      ref={nav}
      className={`contents ${className}`}
      aria-label="Contents"
      aria-busy={!tree && !retry}
      lang={manual.language}
      onScroll={({ currentTarget }) => tree?.noteScrolling(currentTarget)}
    >
      {tree && <List branches={tree.roots} tree={tree} hrefOf={hrefOf} path={path} />}
      {retry && (
        <button type="button" className="button" onClick={retry}>
          Load the contents
        </button>
      )}
    </nav>
  );
}

function revealCurrent(nav: HTMLElement): void {
  const link = nav.querySelector('[aria-current]')?.getBoundingClientRect();
  const { top, bottom, height } = nav.getBoundingClientRect();
  if (link && (link.top < top || link.bottom > bottom)) nav.scrollTop += link.top - top - height / 3;
}

interface Props {
  tree: ContentsTree;
  hrefOf: (node: string) => string;
  /** The nodes from the root to the current one. Only the branches among them are given it, so the others need not render again. */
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
