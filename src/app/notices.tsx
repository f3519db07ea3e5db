import { type ReactNode, useEffect } from 'react';
import { Icon } from './icon.tsx';
import { createStore, useStore } from './store.ts';

interface Notice {
  text: string;
  /** A problem stays until it is dismissed. */
  isProblem?: boolean;
  action?: { label: string; run: () => void };
}

const SHOWN_FOR_MS = 10_000;
const notices = createStore<Notice | undefined>(undefined);

/** Replaces the notice at the bottom of the page. No text clears it. */
export function notify(text: string, options?: Omit<Notice, 'text'>): void {
  notices.set(text ? { text, isProblem: true, ...options } : undefined);
}

export function Notices(): ReactNode {
  const notice = useStore(notices);
  useEffect(() => {
    if (!notice || notice.isProblem) return;
    const timer = setTimeout(() => notify(''), SHOWN_FOR_MS);
    return () => clearTimeout(timer);
  }, [notice]);
  if (!notice) return null;
  const { text, isProblem, action } = notice;
  const act = (): void => {
    notify('');
    action?.run();
  };
  return (
    <div className={isProblem ? 'notice warning' : 'notice'} role={isProblem ? 'alert' : 'status'}>
      <p>{text}</p>
      {action && (
        <button type="button" className="button" onClick={act}>
          {action.label}
        </button>
      )}
      <button type="button" className="icon-button" aria-label="Dismiss" onClick={() => notify('')}>
        <Icon name="close" />
      </button>
    </div>
  );
}
