import {
  type CSSProperties,
  memo,
  type ReactNode,
  startTransition,
  useDeferredValue,
  useEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import type { ManualRef } from '../../address/site-address.ts';
import type { ContentsEntry } from '../../document/manual.ts';
import type { Page, PageManual } from '../../library/page.ts';
import { NumberedTitle } from '../../render/frame.tsx';
import { Icon } from '../icon.tsx';
import { hrefOf } from '../site.ts';
import { ask } from '../worker/client.ts';

interface Branch extends ContentsEntry {
  children: Branch[];
}

interface Tree {
  manual: ManualRef;
  roots: Branch[];
}

// These outlive the component, so that the drawer, and a manual that is returned to, look as they were left.
const trees = new Map<string, Tree>();
const scrollTops = new Map<string, number>();
const openBranches = new WeakSet<Branch>();

/** The manual's tree. Only open branches are rendered. */
export function Contents({
  manual,
  page,
  className,
}: {
  manual: PageManual;
  page?: Page;
  className: string;
}): ReactNode {
  const { version } = manual;
  const current = useDeferredValue(page);
  const path = useMemo(
    () => current && [...current.navigation.trail.map(({ node }) => node), current.node],
    [current],
  );
  const [tree, retry] = useTree(manual);
  const nav = useRef<HTMLElement>(null);

  useEffect(() => {
    if (tree) nav.current!.scrollTop = scrollTops.get(version) ?? 0;
  }, [version, tree]);
  useEffect(() => revealCurrent(nav.current!), [tree, path]);

  return (
    <nav
      ref={nav}
      className={`contents ${className}`}
      aria-label="Contents"
      lang={manual.language}
      onScroll={({ currentTarget }) => scrollTops.set(version, currentTarget.scrollTop)}
    >
      {tree && <List branches={tree.roots} manual={tree.manual} path={path} />}
      {retry && (
        <button type="button" className="button" onClick={retry}>
          Load the contents
        </button>
      )}
    </nav>
  );
}

/** With the tree, or with a way to try again. */
function useTree({
  version,
  ref: { via, manual },
}: PageManual): [Tree | undefined, (() => void) | undefined] {
  const [tree, setTree] = useState(trees.get(version));
  const [hasFailed, setHasFailed] = useState(false);
  useEffect(() => {
    if (tree || hasFailed) return;
    ask((library) => library.contents({ via, manual })).then(
      (entries) => {
        trees.set(version, { manual: { via, manual }, roots: rootsOf(entries) });
        startTransition(() => setTree(trees.get(version)));
      },
      () => setHasFailed(true),
    );
  }, [version, via, manual, tree, hasFailed]);
  return [tree, hasFailed ? () => setHasFailed(false) : undefined];
}

/** Top stands beside its chapters, which saves a level of indentation. */
function rootsOf(entries: ContentsEntry[]): Branch[] {
  const families: Branch[][] = [[]];
  for (const entry of entries) {
    const branch = { ...entry, children: [] };
    families[entry.depth].push(branch);
    families[entry.depth + 1] = branch.children;
  }
  const [top, ...others] = families[0];
  return [{ ...top, children: [] }, ...top.children, ...others];
}

function revealCurrent(nav: HTMLElement): void {
  const link = nav.querySelector('[aria-current]')?.getBoundingClientRect();
  const { top, bottom, height } = nav.getBoundingClientRect();
  if (link && (link.top < top || link.bottom > bottom)) nav.scrollTop += link.top - top - height / 3;
}

interface Place {
  manual: ManualRef;
  /** The nodes from the root to the current one. Only the branches among them are given it, so the others need not render again. */
  path?: string[];
}

const MANY = 200;
const ROW_REM = 1.9;

function List({ branches, manual, path }: Place & { branches: Branch[] }): ReactNode {
  const className = branches.length > MANY ? 'many' : path ? undefined : 'aside';
  return (
    <ul className={className} style={{ '--height': `${branches.length * ROW_REM}rem` } as CSSProperties}>
      {branches.map((branch, index) => (
        <Item
          key={index}
          branch={branch}
          manual={manual}
          path={path?.includes(branch.node) ? path : undefined}
        />
      ))}
    </ul>
  );
}

const Item = memo(function Item({ branch, manual, path }: Place & { branch: Branch }): ReactNode {
  const { node, title, children } = branch;
  const [state, setState] = useState({ isOpen: openBranches.has(branch) || !!path, path });
  if (path !== state.path) setState({ isOpen: state.isOpen || !!path, path });
  const { isOpen } = state;
  useEffect(() => void (isOpen ? openBranches.add(branch) : openBranches.delete(branch)), [branch, isOpen]);
  return (
    <li>
      <a href={hrefOf({ ...manual, node })} aria-current={node === path?.at(-1) ? 'page' : undefined}>
        <NumberedTitle title={title} />
      </a>
      {children.length > 0 && (
        <>
          <button
            type="button"
            aria-expanded={isOpen}
            aria-label={`Sections of ${title}`}
            onClick={() => setState({ isOpen: !isOpen, path })}
          >
            <Icon name="chevron" />
          </button>
          {isOpen && <List branches={children} manual={manual} path={path} />}
        </>
      )}
    </li>
  );
});
