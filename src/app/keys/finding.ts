// The commands that continue the last search.
import { messageOf } from '../../format/errors.ts';
import type { Onward } from '../../search/hits.ts';
import { addressOfHit, onwardFrom } from '../shared/onward.ts';
import type { CommandContext } from './use-command-context.ts';

/** The result of the running search. A key that is pressed meanwhile continues from it. */
let pending: Promise<Onward> | undefined;

export function goToNextMatch({ memory: { index }, remember, library, go, notify }: CommandContext): void {
  if (!index) return notify({ text: 'There is no index look-up to continue. Press i to start one.' });
  const { request, total } = index;
  const shown = (index.shown + 1) % total;
  remember({ index: { ...index, shown } });
  library
    .ask((service) => service.hitsOf({ ...request, limit: shown + 1, withoutExcerpts: true }))
    .then(
      (hits) => {
        notify({ text: `Match ${shown + 1} of ${total} in the index.` });
        if (hits[shown]) go(addressOfHit(hits[shown]));
      },
      (error: unknown) => notify({ text: messageOf(error), isProblem: true }),
    );
}

/** `{` searches backward. */
export function searchOnward(
  { memory: { onward }, node, visit, library, go, notify }: CommandContext,
  key: string,
): void {
  if (!node) return;
  if (!onward) return notify({ text: 'There is no search to repeat. Press s to start one.' });
  const isBackward = key === '{';
  const goOnFrom = async (place: Onward): Promise<Onward> => {
    const request = {
      ...onward,
      everywhere: false,
      current: node.manual.ref,
      from: { ...place, isBackward },
      limit: 1,
    };
    try {
      const [hit] = await library.ask((service) => service.hitsOf(request));
      if (!hit || (hit.node === place.node && hit.line === place.line)) {
        notify({ text: `There is no ${hit ? 'other ' : ''}match for “${onward.query}”.` });
        return place;
      }
      if (hit.isWrapped)
        notify({ text: `The search went on from the ${isBackward ? 'end' : 'start'} of the manual.` });
      go(addressOfHit(hit));
      return { node: hit.node, line: hit.line };
    } catch (error) {
      notify({ text: messageOf(error), isProblem: true });
      return place;
    }
  };
  const search = (pending = pending?.then(goOnFrom) ?? goOnFrom(onwardFrom(node, visit.address)));
  void search.then(() => pending === search && (pending = undefined));
}
