import type { Address } from '../../address/site-address.ts';
import type { PageOf } from '../../library/page.ts';
import type { ManualHit } from '../../library/search.ts';
import type { Onward } from '../../search/hits.ts';
import { currentPosition, isOnScreen, mainElement } from './scrolling.ts';

/** Where a repeated search starts: at the last hit if that is visible, and else at the top of the viewport. */
export function onwardFrom({ node }: PageOf<'node'>, address: Address): Onward {
  const mark = mainElement()?.querySelector('mark');
  const isAtHit = address.mark !== undefined && mark && isOnScreen(mark);
  return { node, line: (isAtHit ? address.line : undefined) ?? (currentPosition().line ?? 1) - 1 };
}

/** An entry is addressed by name, since its line may differ in the next edition. */
export function addressOfHit({ ref, node, line, at, mark }: ManualHit): Address {
  return { ...ref, node, holder: node, ...(at ? { at } : { line: line > 1 ? line : undefined, mark }) };
}

/** A hit's location as text, without the parts that repeat its label. */
export function whereOf({ manual, label, title, owner, chapter }: ManualHit, showsManual: boolean): string {
  return [showsManual && manual, owner ?? chapter, title !== label && title].filter(Boolean).join(' › ');
}
