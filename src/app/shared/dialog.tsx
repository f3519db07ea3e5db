import { type KeyboardEvent, type MouseEvent, type ReactNode, useLayoutEffect, useRef } from 'react';
import { Icon } from './icon.tsx';
import { useShowPanel } from './panel.ts';

interface Props {
  title: string;
  className?: string;
  /** In place of the visible title. */
  head?: ReactNode;
  onClose?: () => void;
  children: ReactNode;
}

/** The browser's own modal dialog, which traps the focus and gives it back. */
export function Dialog({ title, className, head, onClose, children }: Props): ReactNode {
  const showPanel = useShowPanel();
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const element = dialog.current!;
    element.showModal();
    // The page behind cannot be scrolled. Padding takes the scrollbar's place, so that nothing moves.
    const root = document.documentElement;
    root.style.setProperty('--scrollbar-width', `${innerWidth - root.clientWidth}px`);
    root.classList.add('has-dialog');
    return () => {
      root.classList.remove('has-dialog');
      element.close();
    };
  }, []);
  const close = (): void => {
    onClose?.();
    showPanel(undefined);
  };
  const closeFromBackdrop = (event: MouseEvent): void => {
    if (event.target === event.currentTarget) close();
  };
  // Emacs's key for cancelling.
  const closeOnControlG = (event: KeyboardEvent): void => {
    if (event.key !== 'g' || !event.ctrlKey) return;
    event.preventDefault();
    close();
  };
  return (
    <dialog
      ref={dialog}
      className={className}
      aria-label={title}
      onCancel={close}
      onClick={closeFromBackdrop}
      onKeyDown={closeOnControlG}
    >
      <div className="dialog-head">
        {head ?? <h2>{title}</h2>}
        <button type="button" className="icon-button" aria-label="Close" onClick={close}>
          <Icon name="close" />
        </button>
      </div>
      {children}
    </dialog>
  );
}
