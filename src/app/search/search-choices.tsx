import type { ReactNode } from 'react';
import { parseInfoUri, TOP, WHOLE_MANUAL } from '../../address/info-uri.ts';
import type { Address, Search } from '../../address/site-address.ts';
import type { ManualList } from '../../library/manual-list.ts';
import type { PageManual } from '../../library/page.ts';
import type { ManualHit } from '../../library/search.ts';
import { FIT, matchNames } from '../../search/names.ts';
import { addressOfHit, whereOf } from '../shared/onward.ts';
import { type Choice, highlighted } from './choices.tsx';

/** Labels for the kinds of hit. Nodes and passages need none. */
const KIND_NAMES: Partial<Record<ManualHit['kind'], string>> = {
  definition: 'Definition',
  option: 'Option',
  term: 'Term',
  index: 'Index',
};
const MOST_MANUAL_NAMES = 12;

/** The choice for a query that is itself an address: a URI, `(file)node`, or `*` for the whole manual. */
export function directChoice(
  { query, kind }: Search,
  manual: PageManual | undefined,
  list: ManualList,
): Choice | undefined {
  const goTo = (destination: Address, label: string): Choice => ({
    destination,
    content: <Row label={label} kind="Go to" />,
  });
  if (kind === 'regex') return undefined;
  if (manual && query.trim() === WHOLE_MANUAL && (kind === 'nodes' || kind === 'all'))
    return goTo({ ...manual.ref, node: WHOLE_MANUAL }, 'The whole manual on one page');
  const uri = parseInfoUri(query);
  // `(car x)` is more likely Lisp than a manual that is not here.
  const isLikely =
    uri &&
    (!query.trim().startsWith('(') ||
      list.find({ via: 'uri', manual: uri.manual }) ||
      (kind !== 'text' && !/\s/.test(uri.manual)));
  return uri && isLikely ? goTo({ via: 'uri', ...uri }, `(${uri.manual})${uri.node}`) : undefined;
}

/** Completes a manual's name after an opening parenthesis, as in `(gaw`. */
export function manualChoices({ query, kind }: Search, list: ManualList): Choice[] {
  const [, typed] = /^\(([^\s()]*)$/.exec(query.trim()) ?? [];
  if (typed === undefined || (kind !== 'nodes' && kind !== 'all')) return [];
  const manuals = list.manuals.filter(({ ref, hosted }) => ref.via !== 'url' && !hosted?.isCopy);
  // In a search of everything, `(car` is more likely Lisp than part of a manual's name.
  const matches = matchNames(typed, manuals, ({ summary }) => [summary.name])
    .filter(({ fit }) => kind === 'nodes' || fit <= FIT.prefix)
    .map(({ item }) => item);
  return (typed || kind === 'all' ? matches : manuals)
    .slice(0, MOST_MANUAL_NAMES)
    .map(({ ref, summary: { name, title } }) => ({
      destination: { ...ref, node: TOP },
      name: `(${name})`,
      content: <Row label={highlighted(`(${name})`, typed)} kind="Manual" where={title} />,
    }));
}

interface HitOptions {
  query: string;
  showsManual: boolean;
  /** Excerpts, and the lines of passages, are still to come. */
  isEarly: boolean;
}

export function choiceOfHit(hit: ManualHit, { query, showsManual, isEarly }: HitOptions): Choice {
  const { kind, label, excerpt } = hit;
  return {
    destination: addressOfHit(hit),
    name: kind === 'text' ? undefined : (hit.at ?? label),
    isProvisional: isEarly && kind === 'text' && hit.mark === undefined,
    content: (
      <Row
        label={kind === 'text' ? label : highlighted(label, query)}
        isCode={kind === 'definition' || kind === 'option'}
        kind={hit.category ?? KIND_NAMES[kind]}
        where={whereOf(hit, showsManual)}
      >
        {excerpt.map((text, index) => (index % 2 ? <mark key={index}>{text}</mark> : text))}
      </Row>
    ),
  };
}

interface RowProps {
  label: ReactNode;
  isCode?: boolean;
  kind?: string;
  where?: string;
  /** The excerpt. Its space is reserved, so that no row moves when it loads. */
  children?: ReactNode;
}

export function Row({ label, isCode, kind, where, children }: RowProps): ReactNode {
  return (
    <>
      <span className="choice-head">
        <span className="label">{isCode ? <code>{label}</code> : label}</span>{' '}
        {kind && <span className="kind">{kind}</span>} {where && <span className="detail">{where}</span>}
      </span>{' '}
      {children && <span className="excerpt">{children}</span>}
    </>
  );
}
