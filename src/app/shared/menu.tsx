import { type ReactNode, useRef, useState } from 'react';
import { useWindowEvent } from './use-window-event.ts';

/** Less room than this below the button makes the list open upwards. */
const LIST_PIXELS = 240;

/** A dropdown of links and buttons. A choice, Escape, or a click or focus elsewhere closes it. */
export function Menu({
  label,
  className,
  children,
}: {
  label: ReactNode;
  className?: string;
  children: ReactNode;
}): ReactNode {
  const menu = useRef<HTMLDivElement>(null);
  const button = useRef<HTMLButtonElement>(null);
  const [side, setSide] = useState<'above' | 'below'>();
  const closeIfOutside = ({ target }: Event): void =>
    void (side && !menu.current!.contains(target as Node) && setSide(undefined));
  useWindowEvent('pointerdown', closeIfOutside);
  useWindowEvent('focusin', closeIfOutside);
  const close = (): void => {
    setSide(undefined);
    button.current!.focus({ preventScroll: true });
  };
  const open = (): void =>
    setSide(innerHeight - button.current!.getBoundingClientRect().bottom < LIST_PIXELS ? 'above' : 'below');
  return (
    <div ref={menu} className="dropdown" onKeyDown={({ key }) => key === 'Escape' && close()}>
      <button
        ref={button}
        type="button"
        className={className}
        aria-expanded={!!side}
        onClick={side ? close : open}
      >
        {label}
      </button>
      {/* It stays mounted, so that a choice can finish its work. */}
      <div className={`dropdown-list ${side ?? ''}`} hidden={!side} onClick={close}>
        {children}
      </div>
    </div>
  );
}
