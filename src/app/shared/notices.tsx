import { createContext, type ReactNode, use, useEffect, useState } from 'react';
import { Icon } from './icon.tsx';

export interface Notice {
  text: string;
  /** A problem stays until it is dismissed. */
  isProblem?: boolean;
  /** A question also stays until it is dismissed. */
  isQuestion?: boolean;
  action?: { label: string; run: () => void };
}

export type Notify = (notice: Notice | undefined) => void;

const SHOWN_FOR_MS = 10_000;
const NotifyContext = createContext<Notify | undefined>(undefined);

/** Gives a function that replaces the notice at the bottom of the page. */
export function useNotify(): Notify {
  return use(NotifyContext)!;
}

export function NoticeProvider({ children }: { children: ReactNode }): ReactNode {
  const [notice, notify] = useState<Notice>();
  useEffect(() => {
    if (!notice || notice.isProblem || notice.isQuestion) return;
    const timer = setTimeout(() => notify(undefined), SHOWN_FOR_MS);
    return () => clearTimeout(timer);
  }, [notice]);
  return (
    <NotifyContext value={notify}>
      {children}
      <aside aria-label="Notices">
        {notice && <NoticeBox notice={notice} onClose={() => notify(undefined)} />}
      </aside>
    </NotifyContext>
  );
}

function NoticeBox({ notice, onClose }: { notice: Notice; onClose: () => void }): ReactNode {
  const { text, isProblem, action } = notice;
  const act = (): void => {
    onClose();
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
      <button type="button" className="icon-button" aria-label="Dismiss" onClick={onClose}>
        <Icon name="close" />
      </button>
    </div>
  );
}
