import {
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  useEffect,
  useEffectEvent,
  useState,
} from 'react';
import type { Address } from '../../address/site-address.ts';
import { completionOf } from './completion.ts';
import { Icon } from '../shared/icon.tsx';
import { useServices } from '../shared/services.ts';
import { isPlainClick } from '../shared/use-links.ts';
import { useWindowEvent } from '../shared/use-window-event.ts';

export interface Choice {
  /** An address here, or a URL on the web. */
  destination: Address | string;
  /** What Tab completes to. */
  name?: string;
  /** Its line is not known yet, so Enter has to wait. */
  isProvisional?: boolean;
  content: ReactNode;
}

interface Options {
  label: string;
  query: string;
  onQuery: (query: string) => void;
  choices: Choice[];
  /** The choices are not yet those of this query, so Enter has to wait. */
  isPending?: boolean;
  /** A better first choice may still arrive, so a pending Enter keeps waiting. */
  mayImprove?: boolean;
  /** The query was restored from the last search, so typing replaces it. */
  isRemembered?: boolean;
  onChoose: (choice: Choice) => void;
  /** Called when the selection or the scrolling nears the end of the list. */
  onNearEnd?: () => void;
}

const STEPS: Record<string, number | undefined> = { ArrowDown: 1, ArrowUp: -1, PageDown: 8, PageUp: -8 };
/** More is loaded when the selection, or the scrolling, comes this close to the end. */
const ROWS_AHEAD = 3;
const PIXELS_AHEAD = 150;
/** Safari fires the Enter that confirms an IME composition after `compositionend`, with this key code. */
const IME_KEY_CODE = 229;

/** A text field and the list that it filters, as the ARIA combobox pattern has them. */
export function useChoices(options: Options): { field: ReactNode; list: ReactNode } {
  const { label, query, onQuery, choices, isPending, mayImprove, onChoose, onNearEnd } = options;
  const { site } = useServices();
  const [position, setPosition] = useState(0);
  const [isWaiting, setIsWaiting] = useState(false);
  const [isUntouched, setIsUntouched] = useState(options.isRemembered ?? false);
  const active = Math.min(position, choices.length - 1);

  const mustWait = !!isPending || !!choices[active]?.isProvisional;
  const isDue = isWaiting && !mustWait && !mayImprove;
  if (isDue && choices.length === 0) setIsWaiting(false);
  const chooseActive = useEffectEvent(() => onChoose(choices[active]));
  useEffect(() => void (isDue && chooseActive()), [isDue]);
  // A click cancels a pending Enter.
  useWindowEvent('pointerdown', () => setIsWaiting(false));
  useEffect(() => {
    document.getElementById(`choice-${active}`)?.scrollIntoView({ block: 'nearest' });
  }, [active]);

  const change = (text: string): void => {
    setPosition(0);
    setIsWaiting(false);
    setIsUntouched(false);
    onQuery(text);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.nativeEvent.isComposing || event.keyCode === IME_KEY_CODE) return;
    const { key } = event;
    const step = STEPS[key];
    const names = choices.map(({ name }) => name);
    const completion = key === 'Tab' && !event.shiftKey && !isPending && completionOf(query, names, active);
    setIsWaiting(key === 'Enter' && mustWait);
    if (step || completion || key === 'Enter') event.preventDefault();
    if (step && step > 0 && active + step >= choices.length - ROWS_AHEAD) onNearEnd?.();
    if (completion) change(completion);
    else if (step)
      setPosition(
        Math.abs(step) === 1 && !onNearEnd
          ? (active + step + choices.length) % (choices.length || 1)
          : Math.max(0, Math.min(active + step, choices.length - 1)),
      );
    else if (key === 'Enter' && !mustWait && choices[active]) onChoose(choices[active]);
  };

  const field = (
    <>
      <Icon name="search" />
      <input
        role="combobox"
        aria-label={label}
        aria-autocomplete="list"
        aria-expanded={choices.length > 0}
        aria-controls={choices.length > 0 ? 'choices' : undefined}
        aria-activedescendant={choices.length > 0 ? `choice-${active}` : undefined}
        data-entered={isWaiting || undefined}
        placeholder={label}
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        enterKeyHint="go"
        value={query}
        onChange={(event) => change(event.target.value)}
        onKeyDown={onKeyDown}
        onFocus={({ target }) =>
          isUntouched ? target.select() : target.setSelectionRange(query.length, query.length)
        }
        onBlur={() => setIsWaiting(false)}
      />
    </>
  );

  const option = (choice: Choice, index: number): ReactNode => {
    const { destination } = choice;
    const choose = (event: MouseEvent): void => {
      if (!isPlainClick(event)) return;
      event.preventDefault();
      onChoose(choice);
    };
    return (
      <a
        key={index}
        id={`choice-${index}`}
        role="option"
        aria-selected={index === active}
        tabIndex={-1}
        href={typeof destination === 'string' ? destination : site.hrefOf(destination)}
        rel="noreferrer"
        onClick={choose}
      >
        {choice.content}
      </a>
    );
  };
  const list = choices.length > 0 && (
    <div
      id="choices"
      className="choices"
      role="listbox"
      aria-label="Results"
      onScroll={({ currentTarget: { scrollTop, clientHeight, scrollHeight } }) =>
        scrollHeight - scrollTop - clientHeight < PIXELS_AHEAD && onNearEnd?.()
      }
    >
      {choices.map(option)}
    </div>
  );
  return { field, list };
}

export function highlighted(text: string, query: string): ReactNode {
  const wanted = query.trim().toLowerCase();
  const at = wanted ? text.toLowerCase().indexOf(wanted) : -1;
  return at < 0 ? (
    text
  ) : (
    <>
      {text.slice(0, at)}
      <mark>{text.slice(at, at + wanted.length)}</mark>
      {text.slice(at + wanted.length)}
    </>
  );
}
