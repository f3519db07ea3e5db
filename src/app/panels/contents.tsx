import { memo, type ReactNode, startTransition, useCallback, useDeferredValue, useEffect, useRef, useState } from 'react';
import type { ManualRef } from '../../address/site-address.ts';
import type { ContentsEntry } from '../../document/book.ts';
import type { PageManual } from '../../library/page.ts';
import { NumberedTitle } from '../../render/frame.tsx';
import { Icon } from '../icon.tsx';
import { pageOf } from '../keys/commands.ts';
import { useReader } from '../reader.ts';
import { hrefOf } from '../site.ts';
import { ask } from '../worker/client.ts';

interface Branch extends ContentsEntry {
  children: Branch[];
}

interface Tree {
  manual: ManualRef;
  roots: Branch[];
}

/** Outlives the component, so that the drawer and a manual that is returned to look as they were left. */
const memories = new Map<string, { tree?: Tree; open: ReadonlySet<string>; scrollTop: number }>();

function remember(version: string, change: Partial<NonNullable<ReturnType<typeof memories.get>>>): void {
  memories.set(version, { open: new Set(), scrollTop: 0, ...memories.get(version), ...change });
}

/** The manual's tree. Only open branches are rendered. */
export function Contents({ manual, className }: { manual: PageManual; className: string }): ReactNode {
  const { version } = manual;
  const page = useDeferredValue(pageOf(useReader()));
  const [tree, retry] = useTree(manual);
  const [open, setOpen] = useState<ReadonlySet<string>>(memories.get(version)?.open ?? new Set());
  const nav = useRef<HTMLElement>(null);

  const [followed, setFollowed] = useState<string>();
  if (page && page.node !== followed) {
    setFollowed(page.node);
    setOpen(new Set([...open, ...page.navigation.trail.map(({ node }) => node), page.node]));
  }
  useEffect(() => remember(version, { open }), [version, open]);
  const toggle = useCallback((node: string) => setOpen((nodes) => new Set(nodes.has(node) ? [...nodes].filter((other) => other !== node) : [...nodes, node])), []);

  useEffect(() => {
    if (tree) nav.current!.scrollTop = memories.get(version)?.scrollTop ?? 0;
  }, [version, tree]);
  useEffect(() => revealCurrent(nav.current!), [tree, followed]);

  return (
    <nav ref={nav} className={`contents ${className}`} aria-label="Contents" lang={manual.language} onScroll={({ currentTarget }) => remember(version, { scrollTop: currentTarget.scrollTop })}>
      {tree && <List branches={tree.roots} manual={tree.manual} open={open} current={followed} toggle={toggle} />}
      {retry && <button type="button" className="button" onClick={retry}>Load the contents</button>}
    </nav>
  );
}

/** With the tree, or with a way to try again. */
function useTree({ version, ref: { via, manual } }: PageManual): [Tree | undefined, (() => void) | undefined] {
  const [tree, setTree] = useState(memories.get(version)?.tree);
  const [hasFailed, setHasFailed] = useState(false);
  useEffect(() => {
    // Only a hosted manual's version says that it is still the same.
    if (hasFailed || (via === 'path' && memories.get(version)?.tree)) return;
    ask((library) => library.contents({ via, manual })).then(
      (entries) => {
        const loaded = { manual: { via, manual }, roots: rootsOf(entries) };
        remember(version, { tree: loaded });
        startTransition(() => setTree(loaded));
      },
      () => setHasFailed(true),
    );
  }, [version, via, manual, hasFailed]);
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

interface ListProps {
  manual: ManualRef;
  /** Only given to a branch that is open, so that the others need not render again. */
  open?: ReadonlySet<string>;
  current?: string;
  toggle(node: string): void;
}

const MANY = 200;

function List({ branches, manual, open, current, toggle }: ListProps & { branches: Branch[] }): ReactNode {
  return (
    <ul className={branches.length > MANY ? 'many' : undefined}>
      {branches.map((branch, index) => {
        const isOpen = branch.children.length > 0 && open?.has(branch.node);
        const shown = isOpen || branch.node === current ? current : undefined;
        return <Item key={index} branch={branch} manual={manual} open={isOpen ? open : undefined} current={shown} toggle={toggle} />;
      })}
    </ul>
  );
}

const Item = memo(function Item({ branch, ...props }: ListProps & { branch: Branch }): ReactNode {
  const { node, title, children } = branch;
  return (
    <li>
      <a href={hrefOf({ ...props.manual, node })} aria-current={node === props.current ? 'page' : undefined}>
        <NumberedTitle title={title} />
      </a>
      {children.length > 0 && (
        <button type="button" aria-expanded={props.open !== undefined} aria-label={`Sections of ${title}`} onClick={() => props.toggle(node)}>
          <Icon name="chevron" />
        </button>
      )}
      {props.open && <List branches={children} {...props} />}
    </li>
  );
});
