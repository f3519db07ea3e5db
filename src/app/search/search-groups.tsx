import { parseInfoUri, WHOLE_MANUAL } from '../../address/info-uri.ts';
import type { Address, Search } from '../../address/site-address.ts';
import { splitTitle } from '../../document/title-number.ts';
import type { ManualList } from '../../library/manual-list.ts';
import type { PageManual } from '../../library/page.ts';
import type { Hit, Results } from '../../library/search.ts';
import { RANK } from '../../search/results.ts';
import { type Choice, type ChoiceGroup, highlighted } from '../shared/choices.tsx';

export const TERMS_TITLE = 'Index entries and definitions';

/** Where all kinds show together, each gets this many rows. */
const NAMES_AMONG_ALL = 8;

export function addressOfHit(hit: Hit): Address {
  return { ...hit.ref, node: hit.node, line: hit.line, mark: hit.kind === 'text' ? hit.mark : undefined };
}

/** What the query is an address of: a pasted URI, `(file)node`, or `*` for the whole manual. */
export function directGroup(
  { query, kind }: Search,
  manual: PageManual | undefined,
  list: ManualList | undefined,
): ChoiceGroup | undefined {
  const goTo = (destination: Address, label: string): ChoiceGroup => ({
    title: 'Go to',
    choices: [{ destination, label }],
  });
  if (kind === 'regex') return undefined;
  if (manual && query.trim() === WHOLE_MANUAL && (kind === 'nodes' || kind === 'all')) {
    return goTo({ ...manual.ref, node: WHOLE_MANUAL }, 'The whole manual on one page');
  }
  const uri = parseInfoUri(query);
  // `(car x)` is more likely Lisp than a manual that is not here.
  const isLikely =
    uri &&
    (!query.trim().startsWith('(') ||
      list?.find({ via: 'uri', manual: uri.manual }) ||
      (kind !== 'text' && !/\s/.test(uri.manual)));
  return uri && isLikely ? goTo({ via: 'uri', ...uri }, `(${uri.manual})${uri.node}`) : undefined;
}

/** The group with the best match comes first, and text goes before mere guesses. */
export function resultGroups(
  { nodes, terms, text }: Results,
  { query, kind }: Search,
  showsManual: boolean,
): ChoiceGroup[] {
  const choiceOf = (hit: Hit): Choice => {
    const destination = addressOfHit(hit);
    const manual = showsManual && hit.manual;
    if (hit.kind !== 'text') {
      const detail = [hit.note, hit.kind !== 'node' && hit.node, manual].filter(Boolean).join(' · ');
      return { destination, label: highlighted(hit.label, query), detail };
    }
    const [before, match, after] = hit.excerpt;
    return {
      destination,
      label: splitTitle(hit.label).text,
      detail: manual || undefined,
      excerpt: (
        <>
          {before}
          <mark>{match}</mark>
          {after}
        </>
      ),
    };
  };
  const rankOf = ([best]: Hit[]): number => (best && 'rank' in best ? best.rank : RANK.fuzzy - 0.5);
  const shown = (hits: Hit[]): Hit[] => (kind === 'all' ? hits.slice(0, NAMES_AMONG_ALL) : hits);
  const groups: [string, Hit[]][] = [
    ['Nodes', shown(nodes)],
    [TERMS_TITLE, shown(terms)],
    ['Text', text],
  ];
  return groups
    .sort(([, a], [, b]) => rankOf(a) - rankOf(b))
    .map(([title, hits]) => ({ title, choices: hits.map(choiceOf) }));
}
