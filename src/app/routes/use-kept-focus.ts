import { useEffect } from 'react';
import { focusOn, mainElement } from '../shared/scrolling.ts';

/** When the element with the focus goes away, the focus would drop to the body, and a screen reader lose its place. */
export function useKeptFocus(): void {
  useEffect(() => {
    let focused: Element | undefined;
    const note = ({ target }: Event): void => void (focused = target as Element);
    const observer = new MutationObserver(() => {
      if (!focused || focused.isConnected || document.activeElement !== document.body) return;
      const main = mainElement();
      const inDialog = document.querySelector<HTMLElement>('dialog[open] :is(input, button)');
      if (inDialog) inDialog.focus();
      else focusOn((focused.matches('mark') ? main?.querySelector('mark') : undefined) ?? main);
    });
    observer.observe(document.body, { childList: true, subtree: true });
    addEventListener('focusin', note);
    return () => {
      observer.disconnect();
      removeEventListener('focusin', note);
    };
  }, []);
}
