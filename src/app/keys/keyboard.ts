import { flushSync } from 'react-dom';
import { visitStore } from '../navigation/router.tsx';
import { isGlance, shownStore } from '../navigation/shown.ts';
import { closePanel, openSearch, panelStore } from '../panel.ts';
import { settings } from '../storage/settings.ts';
import { COMMAND_GROUPS } from './commands.ts';

const COMMANDS = new Map(
  COMMAND_GROUPS.flatMap(({ commands }) => commands).flatMap((command) =>
    command.keys.map((key) => [key, command]),
  ),
);
/** Keys that need the next page to mean anything. A few may be typed ahead. */
const WAITING_KEYS = /^([ npu[\]1-9]|Backspace)$/;
const MOST_TYPED_AHEAD = 8;

const typedAhead: string[] = [];

export function listenToKeys(): void {
  addEventListener('keydown', onKey);
  // The page has to be rendered and scrolled first.
  shownStore.subscribe(() => typedAhead.length > 0 && setTimeout(runTypedAhead));
}

function isArriving(): boolean {
  return shownStore.get()?.id !== visitStore.get()?.id || isGlance(shownStore.get()?.outcome);
}

/** At once, so that the next key finds the panel or the visit that this one made. */
function run(key: string): void {
  flushSync(() => COMMANDS.get(key)!.run(key));
}

function runTypedAhead(): void {
  while (!isArriving() && typedAhead.length > 0) run(typedAhead.shift()!);
}

function onKey(event: KeyboardEvent): void {
  const { key } = event;
  const target = event.target as Element;
  const panel = panelStore.get();
  if (event.defaultPrevented || event.isComposing) return;
  if (key === 'k' && (event.ctrlKey || event.metaKey) && !event.altKey && !event.shiftKey) {
    event.preventDefault();
    if (panel?.type !== 'search') flushSync(() => openSearch('all'));
    return;
  }
  if (isBrowserShortcut(event) || target.closest?.('input, textarea, select, [contenteditable], dialog'))
    return;

  if (panel) {
    // The panel's code is still on its way, and what is typed belongs in its field.
    if (key === 'Escape') closePanel();
    if (!('query' in panel) || (key.length > 1 && key !== 'Enter')) return;
    event.preventDefault();
    return panelStore.set(
      key === 'Enter' ? { ...panel, isEntered: true } : { ...panel, query: panel.query + key },
    );
  }

  if (!settings.get().hasKeys || !COMMANDS.has(key)) return;
  if (key === ' ' && (event.shiftKey || target.closest?.('button, summary'))) return;
  event.preventDefault();
  if (!WAITING_KEYS.test(key) || !(isArriving() || typedAhead.length > 0)) run(key);
  else if (!event.repeat && typedAhead.length < MOST_TYPED_AHEAD) typedAhead.push(key);
}

function isBrowserShortcut(event: KeyboardEvent): boolean {
  // Many layouts need AltGr for brackets, or on a Mac Option and a digit.
  const typesSign =
    event.getModifierState('AltGraph') ||
    (event.altKey && !event.ctrlKey && /^[[\]]$/.test(event.key) && event.code.startsWith('Digit'));
  return event.metaKey || ((event.ctrlKey || event.altKey) && !typesSign);
}
