import { type ReactNode, useMemo, useState } from 'react';
import { type FoundLink, linksIn } from '../../document/walk.ts';
import { NameList } from '../../search/names.ts';
import { pageOf } from '../keys/commands.ts';
import { resolveTarget } from '../navigation/destinations.ts';
import { useReader } from '../reader.ts';
import { type Choice, highlighted, useChoices } from './choices.tsx';
import { Dialog } from './dialog.tsx';

const MOST = 100;
const WORDS = {
  menu: { title: 'Menu entries', label: 'Go to a menu entry', none: 'This node has no menu.' },
  reference: { title: 'Cross references', label: 'Follow a cross reference', none: 'This node has no cross references.' },
};

/** Info's `m` and `f`: a link of this page, by name. */
export function LinkPicker({ kind, initialQuery }: { kind: FoundLink['kind']; initialQuery: string }): ReactNode {
  const reader = useReader();
  const page = pageOf(reader);
  const [query, setQuery] = useState(initialQuery);
  const { links, names } = useMemo(() => {
    const found = linksIn(page?.tree.blocks ?? []).filter((link) => link.kind === kind && !link.isBroken);
    const distinct = [...new Map(found.map((link) => [JSON.stringify([link.label, link.target]), link])).values()];
    const list = new NameList<FoundLink>();
    for (const link of distinct) list.add(link);
    return { links: distinct, names: list };
  }, [page, kind]);

  const choices = (query.trim() ? names.find(query, MOST) : links.slice(0, MOST)).map(
    ({ label, target }): Choice => ({ destination: resolveTarget(target, page!.manual.ref), label: highlighted(label, query), detail: target.manual }),
  );
  const { title, label, none } = WORDS[kind];
  const { field, list } = useChoices({
    label,
    query,
    onQuery: setQuery,
    groups: [{ title, choices }],
    onChoose: ({ destination }) => (typeof destination === 'string' ? location.assign(destination) : reader.go(destination)),
  });
  return (
    <Dialog title={title} className="finder" head={field}>
      {list}
      {choices.length === 0 && <p className="finder-status" role="status">{links.length === 0 ? none : 'Nothing matches.'}</p>}
    </Dialog>
  );
}
