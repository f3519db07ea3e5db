import { useEffect, useEffectEvent, useState } from 'react';
import { type Panel, searchPanel, useShowPanel } from '../shared/panel.ts';
import { useServices } from '../shared/services.ts';
import { useWindowEvent } from '../shared/use-window-event.ts';
import { COMMAND_GROUPS } from './commands.ts';
import { tabToLinkOnScreen } from './tab.ts';
import { useCommandContext } from './use-command-context.ts';

const COMMANDS = new Map(
  COMMAND_GROUPS.flatMap(({ commands }) => commands).flatMap((command) =>
    command.keys.map((key) => [key, command]),
  ),
);
const MOST_TYPED_AHEAD = 8;

/** Runs the command of each key that is pressed outside a field. */
export function Keys({ panel, isLeaving }: { panel?: Panel; isLeaving: boolean }): null {
  const { settings } = useServices().storage;
  const showPanel = useShowPanel();
  const context = useCommandContext();
  const [typedAhead, setTypedAhead] = useState<string[]>([]);

  const mustWait = isLeaving || context.node?.isEarly === true;

  const runNext = useEffectEvent(() => {
    setTypedAhead(typedAhead.slice(1));
    COMMANDS.get(typedAhead[0])!.run(context, typedAhead[0]);
  });
  useEffect(() => {
    const timer = !mustWait && typedAhead.length > 0 ? setTimeout(() => runNext()) : undefined;
    return () => clearTimeout(timer);
  }, [mustWait, typedAhead]);

  useWindowEvent('keydown', (event) => {
    const { key } = event;
    const target = event.target as Element;
    if (event.defaultPrevented || event.isComposing) return;
    if (key === 'k' && (event.ctrlKey || event.metaKey) && !event.altKey && !event.shiftKey) {
      event.preventDefault();
      if (panel?.type !== 'search') showPanel(searchPanel('all'));
      return;
    }
    if (isBrowserShortcut(event) || target.closest?.('input, textarea, select, [contenteditable], dialog'))
      return;
    if (panel) return;
    if (key === 'Tab') return tabToLinkOnScreen(event);

    const command = settings.get().hasKeys ? COMMANDS.get(key) : undefined;
    if (!command || (key === ' ' && (event.shiftKey || target.closest?.('button, summary')))) return;
    event.preventDefault();
    if (!command.needsPage || !(mustWait || typedAhead.length > 0)) command.run(context, key);
    else if (!event.repeat && typedAhead.length < MOST_TYPED_AHEAD) setTypedAhead([...typedAhead, key]);
  });
  return null;
}

function isBrowserShortcut(event: KeyboardEvent): boolean {
  // Many layouts need AltGr for brackets, or on a Mac Option and a digit.
  const typesSign =
    event.getModifierState('AltGraph') ||
    (event.altKey && !event.ctrlKey && /^[[\]{}]$/.test(event.key) && event.code.startsWith('Digit'));
  return event.metaKey || ((event.ctrlKey || event.altKey) && !typesSign);
}
