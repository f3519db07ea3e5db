import type { ReactNode } from 'react';
import { parseInfoUri, WHOLE_MANUAL } from '../../address/info-uri.ts';
import type { Address, Search } from '../../address/site-address.ts';
import type { ManualList } from '../../library/manual-list.ts';
import type { PageManual } from '../../library/page.ts';
import type { ManualHit } from '../../library/search.ts';
import { addressOfHit } from '../shared/onward.ts';
import { type Choice, highlighted } from './choices.tsx';

const KIND_NAMES: Record<ManualHit['kind'], string> = {
  node: 'Node',
  heading: 'Heading',
  definition: 'Definition',
  option: 'Option',
  term: 'Term',
  index: 'Index',
  text: 'Text',
};

/** What the query is an address of: a pasted URI, `(file)node`, or `*` for the whole manual. */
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

export function choiceOfHit(hit: ManualHit, query: string, showsManual: boolean): Choice {
  const { kind, label, title, chapter, excerpt } = hit;
  const where = [showsManual && hit.manual, chapter, title !== label && title].filter(Boolean).join(' › ');
  return {
    destination: addressOfHit(hit),
    name: kind === 'text' ? undefined : (hit.at ?? label),
    content: (
      <Row
        label={kind === 'text' ? label : highlighted(label, query)}
        isCode={kind === 'definition' || kind === 'option'}
        kind={hit.category ?? KIND_NAMES[kind]}
        where={where}
      >
        {excerpt.some(Boolean) &&
          excerpt.map((text, index) => (index % 2 ? <mark key={index}>{text}</mark> : text))}
      </Row>
    ),
  };
}

interface RowProps {
  label: ReactNode;
  isCode?: boolean;
  kind?: string;
  where?: string;
  /** An excerpt. */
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
