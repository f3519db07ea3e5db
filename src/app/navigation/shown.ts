import { type Address, manualKey } from '../../address/site-address.ts';
import { messageOf } from '../../format/errors.ts';
import type { Outcome, Page, PageManual, ViewOptions } from '../../library/page.ts';
import { settings } from '../storage/settings.ts';
import { createStore } from '../store.ts';
import { ask, progressStore, shelfStore } from '../worker/client.ts';
import { go, type Visit, visitStore } from './router.tsx';
import { hasPosition, rememberPosition } from './scroll-memory.ts';

export interface Shown extends Visit {
  outcome: Exclude<Outcome, { type: 'redirect' }>;
}

/** What is on the screen. It stays the previous page until the next is ready. */
export const shownStore = createStore<Shown | undefined>(undefined);

const MOST_REMEMBERED = 12;
/** The latest pages, so that Back, a footnote or a link under the pointer needs no parsing. */
const remembered = new Map<string, Promise<Outcome>>();
let latestRequest = 0;

export function manualOf({ outcome }: Shown): PageManual | undefined {
  if (outcome.type === 'page') return outcome.page.manual;
  if (outcome.type === 'failure') return outcome.failure.manual;
  return outcome.type === 'chapter' ? outcome.manual : undefined;
}

export function pageOf({ outcome }: Shown): Page | undefined {
  return outcome.type === 'page' ? outcome.page : undefined;
}

export function shownManual(): PageManual | undefined {
  const shown = shownStore.get();
  return shown && manualOf(shown);
}

export function shownPage(): Page | undefined {
  const shown = shownStore.get();
  return shown && pageOf(shown);
}

/** A page that is at hand is given whole, even where a glance would do. */
export function outcomeAt(address: Address, view: Partial<ViewOptions> = {}): Promise<Outcome> {
  const { isOriginal = settings.get().isOriginal, allowsGlance } = view;
  const key = JSON.stringify([manualKey(address), address.node, address.chapter, isOriginal]);
  const outcome =
    remembered.get(key) ?? ask<Outcome>((library) => library.open(address, { isOriginal, allowsGlance }));
  const forget = (): boolean => remembered.get(key) === outcome && remembered.delete(key);
  remembered.delete(key);
  remembered.set(key, outcome);
  if (remembered.size > MOST_REMEMBERED) remembered.delete(remembered.keys().next().value!);
  outcome.then((known) => (known.type === 'page' && !isGlance(known)) || forget(), forget);
  return outcome;
}

export function isGlance(outcome: Outcome | undefined): boolean {
  return outcome?.type === 'page' && outcome.page.isGlance;
}

export function forgetPages(): void {
  remembered.clear();
}

/** Asks the library for the current address anew. */
export function showAgain(): void {
  forgetPages();
  void showVisit();
}

async function showVisit(): Promise<void> {
  const visit = visitStore.get();
  if (!visit) return;
  const request = ++latestRequest;
  const isReturn = visit.startsAtEnd || hasPosition(visit.id) || visit.id === shownStore.get()?.id;
  const outcome = await outcomeAt(visit.address, { allowsGlance: !isReturn }).catch(
    (error: unknown): Outcome => ({ type: 'failure', failure: { code: 'crash', message: messageOf(error) } }),
  );
  if (request !== latestRequest) return;
  progressStore.set(undefined);
  if (outcome.type === 'redirect') return go(outcome.address, { replace: true });
  const leaving = shownStore.get();
  if (leaving && !isGlance(leaving.outcome)) rememberPosition(leaving.id);
  shownStore.set({ ...visit, outcome });
  if (isGlance(outcome)) await showVisit();
}

/** A manual that was rebuilt, or has appeared, replaces what is shown. */
function followShelf(): void {
  forgetPages();
  const shown = shownStore.get();
  const version = shown && shelfStore.get()?.find(shown.address)?.hosted?.folder;
  if (version && shown.id === visitStore.get()?.id && version !== manualOf(shown)?.version) void showVisit();
}

export function showEachVisit(): void {
  visitStore.subscribe(() => void showVisit());
  shelfStore.subscribe(followShelf);
  let { isOriginal } = settings.get();
  settings.subscribe(() => {
    if (isOriginal !== settings.get().isOriginal) void showVisit();
    ({ isOriginal } = settings.get());
  });
}
