// The commands that go on from the last search.
import { messageOf } from '../../format/errors.ts';
import { addressOfHit, onwardFrom } from '../shared/onward.ts';
import type { CommandContext } from './use-command-context.ts';

export function goToNextMatch({ memory: { index }, remember, go, notify }: CommandContext): void {
  if (!index) return notify({ text: 'There is no index look-up to continue. Press i to start one.' });
  const { matches } = index;
  const shown = (index.shown + 1) % matches.length;
  remember({ index: { matches, shown } });
  notify({ text: `Match ${shown + 1} of ${matches.length} in the index.` });
  go(matches[shown]);
}

/** `{` searches backward. */
export function searchOnward(
  { memory: { onward }, node, visit, library, go, notify }: CommandContext,
  key: string,
): void {
  if (!node) return;
  if (!onward) return notify({ text: 'There is no search to repeat. Press s to start one.' });
  const from = { ...onwardFrom(node, visit.address), isBackward: key === '{' };
  library
    .ask((service) =>
      service.firstHit({ ...onward, everywhere: false, current: node.manual.ref, from, limit: 1 }),
    )
    .then(
      (hit) => {
        const isSame = hit !== undefined && hit.node === from.node && hit.line === from.line;
        if (!hit || isSame)
          notify({ text: `There is no ${hit ? 'other ' : ''}match for “${onward.query}”.` });
        else go(addressOfHit(hit));
      },
      (error: unknown) => notify({ text: messageOf(error), isProblem: true }),
    );
}
