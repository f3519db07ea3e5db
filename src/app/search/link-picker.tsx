import { type ReactNode, useMemo, useState } from 'react';
import { type FoundLink, linksIn } from '../../document/walk.ts';
import { matchNames } from '../../search/names.ts';
import { Dialog } from '../shared/dialog.tsx';
import { useNodeInView } from '../shared/node-in-view.tsx';
import { useShowPanel } from '../shared/panel.ts';
import { useManualList } from '../shared/services.ts';
import { resolveTarget } from '../shared/use-links.ts';
import { useGo } from '../shared/visit.ts';
import { type Choice, highlighted, useChoices } from './choices.tsx';
import { Row } from './search-choices.tsx';

const MOST = 100;
const WORDS = {
  menu: { title: 'Menu entries', label: 'Go to a menu entry', none: 'This node has no menu.' },
  reference: {
    title: 'Cross references',
    label: 'Follow a cross reference',
    none: 'This node has no cross references.',
  },
};

/** Info's `m` and `f`: a link of this page, by name. */
export function LinkPicker({ kind }: { kind: FoundLink['kind'] }): ReactNode {
  const page = useNodeInView();
  const manuals = useManualList();
  const go = useGo();
  const showPanel = useShowPanel();
  const [query, setQuery] = useState('');
  const links = useMemo(() => {
    const found = linksIn(page?.tree.blocks ?? []).filter((link) => link.kind === kind && !link.isBroken);
    return [...new Map(found.map((link) => [JSON.stringify([link.label, link.target]), link])).values()];
  }, [page, kind]);

  const matches = query.trim()
    ? matchNames(query, links, ({ label }) => [label]).map(({ item }) => item)
    : links;
  const choices = matches.slice(0, MOST).map(({ label, target }): Choice => ({
    destination: resolveTarget(target, page!, manuals),
    name: label,
    content: <Row label={highlighted(label, query)} where={target.manual} />,
  }));
  const { title, label, none } = WORDS[kind];
  const { field, list } = useChoices({
    label,
    query,
    onQuery: setQuery,
    choices,
    onChoose: ({ destination }) => {
      showPanel(undefined);
      go(destination);
    },
  });
  return (
    <Dialog title={title} className="finder" head={field}>
      {list}
      {choices.length === 0 && (
        <p className="finder-status" role="status">
          {links.length === 0 ? none : 'Nothing matches.'}
        </p>
      )}
    </Dialog>
  );
}
