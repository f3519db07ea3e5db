import { useEffect, useEffectEvent, useRef } from 'react';
import { flushSync } from 'react-dom';
import type { Panel, Reader } from '../reader.ts';
import { settings } from '../storage/settings.ts';
import { COMMAND_GROUPS, openSearch } from './commands.ts';

const COMMANDS = new Map(COMMAND_GROUPS.flatMap(({ commands }) => commands).flatMap((command) => command.keys.map((key) => [key, command])));
/** Keys that need the next page to mean anything. A few may be typed ahead. */
const WAITING_KEYS = /^([ npu[\]1-9]|Backspace)$/;
const MOST_TYPED_AHEAD = 8;

export function useKeys(reader: Reader, { isArriving, panel }: { isArriving: boolean; panel: Panel | undefined }): void {
  const typedAhead = useRef<string[]>([]);

  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const { key } = event;
    const target = event.target as Element;
    if (event.defaultPrevented || event.isComposing) return;
    if (key === 'k' && (event.ctrlKey || event.metaKey) && !event.altKey && !event.shiftKey) {
      event.preventDefault();
      if (panel?.type !== 'search') flushSync(() => openSearch(reader, 'all'));
      return;
    }
    if (isBrowserShortcut(event) || target.closest?.('input, textarea, select, [contenteditable], dialog')) return;

    if (panel) {
      // The panel's code is still on its way, and what is typed belongs in its field.
      if (key === 'Escape') reader.openPanel();
      if (!('query' in panel) || key.length > 1) return;
      event.preventDefault();
      return flushSync(() => reader.openPanel({ ...panel, query: panel.query + key }));
    }

    const command = settings.get().hasKeys ? COMMANDS.get(key) : undefined;
    if (!command || (key === ' ' && (event.shiftKey || target.closest?.('button, summary')))) return;
    event.preventDefault();
    if (!isArriving || !WAITING_KEYS.test(key)) flushSync(() => command.run(reader, key));
    else if (!event.repeat && typedAhead.current.length < MOST_TYPED_AHEAD) typedAhead.current.push(key);
  });

  useEffect(() => {
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, []);

  useEffect(() => {
    const from = location.href;
    // Until one of them leaves the page.
    while (!isArriving && location.href === from && typedAhead.current.length > 0) {
      const key = typedAhead.current.shift()!;
      COMMANDS.get(key)!.run(reader, key);
    }
  }, [isArriving, reader]);
}

function isBrowserShortcut(event: KeyboardEvent): boolean {
  // Many layouts need AltGr for brackets, or on a Mac Option and a digit.
  const typesSign = event.getModifierState('AltGraph') || (event.altKey && !event.ctrlKey && /^[[\]]$/.test(event.key) && event.code.startsWith('Digit'));
  return event.metaKey || ((event.ctrlKey || event.altKey) && !typesSign);
}
