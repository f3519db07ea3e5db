import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { createPath, useLocation } from 'react-router';
import { isPanelOpen, type Panel, searchPanel } from '../shared/panel.ts';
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
const MOST_TYPED_AHEAD = 200;
const CHECK_EVERY_MS = 5;

/** A prompt in which Enter was pressed, and which is waiting for its answer. */
function enteredPrompt(): Element | null {
  return document.querySelector('input[data-entered]');
}

/**
 * Runs the command of each key that is pressed outside a field. Keys that are typed while a page, a prompt's
 * answer or an earlier command is on its way are queued, and replayed in order.
 */
export function Keys({ panel, isLeaving }: { panel?: Panel; isLeaving: boolean }): null {
  const { settings } = useServices().storage;
  const context = useCommandContext();
  const { showPanel } = context;
  const typedAhead = useRef<{ key: string; after: Element | null }[]>([]);
  const [hasTypedAhead, setHasTypedAhead] = useState(false);
  const isRunning = useRef(false);
  const isReplaying = useRef(false);
  const isFocusFromClick = useRef(false);
  const rendered = useLocation();
  // A navigation that has only just started is not rendered yet.
  const isPageMissing = (): boolean =>
    isLeaving || context.node?.isEarly === true || createPath(rendered) !== createPath(location);

  const run = (key: string): void => {
    const running = COMMANDS.get(key)?.run(context, key);
    isRunning.current = !!running;
    void running?.finally(() => (isRunning.current = false));
  };

  const replayNext = useEffectEvent(() => {
    if (isRunning.current || enteredPrompt()) return;
    const [next] = typedAhead.current;
    // If the prompt is still open it found nothing, so the queued keys are dropped.
    if (!next || next.after?.isConnected) {
      typedAhead.current = [];
      return setHasTypedAhead(false);
    }
    const field = document.activeElement instanceof HTMLInputElement ? document.activeElement : undefined;
    if (isPageMissing() && !field) return;
    typedAhead.current.shift();
    isReplaying.current = true;
    // Renders now, so that the next key acts on the result.
    flushSync(() => (field ? typeInto(field, next.key) : isPanelOpen(panel) || run(next.key)));
    isReplaying.current = false;
  });
  useEffect(() => {
    const timer = hasTypedAhead ? setInterval(() => replayNext(), CHECK_EVERY_MS) : undefined;
    return () => clearInterval(timer);
  }, [hasTypedAhead]);

  useWindowEvent('pointerdown', () => {
    typedAhead.current = [];
    isFocusFromClick.current = true;
  });

  function onKeyDown(event: KeyboardEvent): void {
    const { key } = event;
    const target = event.target as Element;
    if (event.isComposing || isReplaying.current) return;
    if (key === 'Escape' || (key === 'g' && event.ctrlKey)) typedAhead.current = [];
    if (key === 'k' && (event.ctrlKey || event.metaKey) && !event.altKey && !event.shiftKey) {
      event.preventDefault();
      if (panel?.type !== 'search') showPanel(searchPanel('all'));
    }
    if (isBrowserShortcut(event)) return;
    const isOnPage = !isPanelOpen(panel) && !target.closest?.('input, textarea, select, [contenteditable]');
    if (key === 'Tab') isFocusFromClick.current = false;
    if (key === 'Tab' && isOnPage) return tabToLinkOnScreen(event);
    if (!settings.get().hasKeys) return;

    // Space presses a button that the keyboard went to, but not one that only has the focus from a click.
    const button = target.closest?.('button, summary');
    const isNative = key === ' ' && (event.shiftKey || (button && !isFocusFromClick.current));
    const command = isOnPage && !isNative ? COMMANDS.get(key) : undefined;
    const after = enteredPrompt();
    const isBehind =
      (after !== null || typedAhead.current.length > 0) && /^(.|Enter|Backspace|Delete)$/u.test(key);
    if (!command && !isBehind) return;
    event.preventDefault();
    event.stopPropagation();
    // Firefox would still press the button when the key comes up.
    if (key === ' ' && button instanceof HTMLElement) button.blur();
    if (!isBehind && !isRunning.current && (!isPageMissing() || command!.leavesPage)) return run(key);
    if (event.repeat || typedAhead.current.length >= MOST_TYPED_AHEAD) return;
    typedAhead.current.push({ key, after });
    setHasTypedAhead(true);
  }
  useWindowEvent('keydown', onKeyDown, { capture: true });
  return null;
}

function typeInto(field: HTMLInputElement, key: string): void {
  const [start, end] = [field.selectionStart, field.selectionEnd];
  if (start === null || end === null) return;
  if (key === 'Enter') {
    const isUnhandled = field.dispatchEvent(
      new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }),
    );
    return isUnhandled ? field.form?.requestSubmit() : undefined;
  }
  if (key === 'Backspace' || key === 'Delete')
    field.setRangeText('', start === end ? Math.max(0, start - 1) : start, end, 'end');
  else field.setRangeText(key, start, end, 'end');
  field.dispatchEvent(new Event('input', { bubbles: true }));
}

function isBrowserShortcut(event: KeyboardEvent): boolean {
  // Many layouts need AltGr for brackets, or on a Mac Option and a digit.
  const typesSign =
    event.getModifierState('AltGraph') ||
    (event.altKey && !event.ctrlKey && /^[[\]{}]$/.test(event.key) && event.code.startsWith('Digit'));
  return event.metaKey || ((event.ctrlKey || event.altKey) && !typesSign);
}
